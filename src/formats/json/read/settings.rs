//! Reads an order's `cutting`, `leftovers` and `solver`.

use super::field::{Field, Object, suggestion};
use super::plates::THICKEST;
use crate::nesting::{Algorithm, BrkgaSettings};
use crate::planning::{Cutting, CuttingRow, FaultCode, Grade, LeftoverRules, Limits, SolverOptions};

/// Millimetres: a kilometre.
const LARGEST_CLEARANCE: f64 = 1e6;
const LARGEST_KERF_PER_THICKNESS: f64 = 100.0;
const MOST_ROWS: usize = 2_000;
const LARGEST_POPULATION: usize = 10_000;

pub(super) fn cutting(field: &Field) -> Option<Cutting> {
    let fields = field.object(&["kerf", "kerf_per_thickness", "gap", "margin", "by_thickness", "part_in_part"])?;
    let [kerf, kerf_per_thickness, gap, margin] = clearances(&fields).map(|number| number.unwrap_or(0.0));
    let mut by_thickness: Vec<CuttingRow> = Vec::new();
    for entry in fields.get("by_thickness").and_then(|field| field.list(MOST_ROWS, "rows")).unwrap_or_default() {
        let Some(row) = cutting_row(&entry) else { continue };
        if by_thickness.iter().any(|earlier| (earlier.thickness - row.thickness).abs() <= Grade::THICKNESS_TOLERANCE) {
            let detail = format_args!("an earlier row is also for {} mm; join them into one", row.thickness);
            entry.findings.fault(FaultCode::Duplicate, &format!("{}/thickness", entry.pointer), detail);
        }
        by_thickness.push(row);
    }
    let part_in_part = fields.get("part_in_part").and_then(|field| field.flag()).unwrap_or(true);
    Some(Cutting { kerf, kerf_per_thickness, gap, margin, by_thickness, part_in_part })
}

fn cutting_row(field: &Field) -> Option<CuttingRow> {
    let fields = field.object(&["thickness", "kerf", "kerf_per_thickness", "gap", "margin"])?;
    let [kerf, kerf_per_thickness, gap, margin] = clearances(&fields);
    let thickness = fields.require("thickness", "the thickness that the row is for")?.positive(THICKEST)?;
    Some(CuttingRow { thickness, kerf, kerf_per_thickness, gap, margin })
}

fn clearances(fields: &Object) -> [Option<f64>; 4] {
    ["kerf", "kerf_per_thickness", "gap", "margin"].map(|name| {
        let most = if name == "kerf_per_thickness" { LARGEST_KERF_PER_THICKNESS } else { LARGEST_CLEARANCE };
        fields.get(name)?.number(0.0, most)
    })
}

pub(super) fn leftovers(field: &Field) -> Option<LeftoverRules> {
    let fields = field.object(&["use", "min_width", "min_height"])?;
    let usual = LeftoverRules::default();
    let side = |name: &str| fields.get(name)?.number(0.0, super::field::LARGEST_LENGTH);
    Some(LeftoverRules {
        use_stock: fields.get("use").and_then(|field| field.flag()).unwrap_or(usual.use_stock),
        min_width: side("min_width").unwrap_or(usual.min_width),
        min_height: side("min_height").unwrap_or(usual.min_height),
    })
}

pub(super) fn solver(field: &Field, limits: Limits) -> Option<SolverOptions> {
    const FIELDS: &[&str] = &[
        "algorithm",
        "time_limit_s",
        "seed",
        "max_moves",
        "population",
        "generations",
        "elite_fraction",
        "mutant_fraction",
        "rho",
    ];
    let fields = field.object(FIELDS)?;
    let usual = BrkgaSettings::default();
    let count = |name: &str, least: u64| fields.get(name)?.whole(least, u64::MAX);
    let fraction = |name: &str| fields.get(name)?.number(0.0, 1.0);
    let brkga = BrkgaSettings {
        population: fields.get("population").and_then(|field| field.whole(2, LARGEST_POPULATION)),
        generations: count("generations", 0),
        elite_fraction: fields
            .get("elite_fraction")
            .and_then(|field| field.positive(1.0))
            .unwrap_or(usual.elite_fraction),
        mutant_fraction: fraction("mutant_fraction").unwrap_or(usual.mutant_fraction),
        rho: fraction("rho").unwrap_or(usual.rho),
    };
    if brkga.elite_fraction + brkga.mutant_fraction > 1.0 {
        let name = if fields.get("mutant_fraction").is_some() { "mutant_fraction" } else { "elite_fraction" };
        fields.fault_at(
            FaultCode::Contradiction,
            name,
            "elite_fraction and mutant_fraction add up to more than 1; lower one of them",
        );
    }
    Some(SolverOptions {
        algorithm: fields.get("algorithm").and_then(|field| algorithm(&field)).unwrap_or_default(),
        time_limit_s: fields.get("time_limit_s").and_then(|field| field.positive(limits.time_limit_s)),
        seed: count("seed", 0),
        max_moves: count("max_moves", 0),
        brkga,
    })
}

fn algorithm(field: &Field) -> Option<Algorithm> {
    match field.text()?.trim().to_lowercase().as_str() {
        "auto" => Some(Algorithm::Auto),
        "brkga" => Some(Algorithm::Brkga),
        "bottom-left" => Some(Algorithm::BottomLeft),
        other => {
            let cure = suggestion(other, &["auto", "brkga", "bottom-left"]);
            field.refuse(FaultCode::UnknownValue, format_args!("unknown algorithm \"{other}\"; {cure}"))
        }
    }
}
