//! How an order is to be cut and searched: its `cutting`, its `leftovers` and its `solver`.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::documents::reader::{Field, Request, request};
use crate::messages::message;
use crate::nesting::BrkgaSettings;
use crate::planning::{FaultCode, Grade, LeftoverRules, Limits};

/// Millimetres: a kilometre.
const LARGEST_CLEARANCE: f64 = 1e6;
const LARGEST_KERF_PER_THICKNESS: f64 = 100.0;
const MOST_ROWS: usize = 2_000;
const LARGEST_POPULATION: usize = 10_000;
/// Square metres. A larger number was given in square millimetres.
const LARGEST_CHARGE: f64 = 1_000.0;

request! {
    /// The spacing between parts is `kerf + kerf_per_thickness × thickness + gap`. What is left out comes from the machine.
    /// Without one it is 0 beside a stated kerf or gap, and else a starting value for the thickness.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = Cutting)]
    pub struct CuttingJson {
        /// With a machine, the path always has the machine's kerf, and a wider one here only widens the spacing.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub kerf: Option<f64> = optional(clearance),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub kerf_per_thickness: Option<f64> = optional(kerf_factor),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub gap: Option<f64> = optional(clearance),
        /// The least distance from a part to the plate's edge or to one of its holes.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub margin: Option<f64> = optional(clearance),
        #[serde(default)]
        pub by_thickness: Vec<CuttingRowJson> = or(Vec::new(), cutting_rows),
        /// Parts may lie in other parts' holes; true by default.
        pub part_in_part: Option<bool> = optional(Field::flag),
        /// Neighbours may lie one kerf apart and share a straight cut. By default the machine's row says, or else false.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub common_line: Option<bool> = optional(Field::flag),
    }
}

request! {
    /// Numbers that replace those of `cutting` for one thickness.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = CuttingRow)]
    pub struct CuttingRowJson {
        pub thickness: f64 = required(message!(wanted_row_thickness), Field::thickness),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub kerf: Option<f64> = optional(clearance),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub kerf_per_thickness: Option<f64> = optional(kerf_factor),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub gap: Option<f64> = optional(clearance),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub margin: Option<f64> = optional(clearance),
    }
}

request! {
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[serde(default)]
    #[schema(as = LeftoverRules)]
    pub struct LeftoverRulesJson {
        /// Cut from leftovers in stock before new plates.
        pub r#use: Option<bool> = optional(Field::flag),
        /// An offcut is kept if it holds `min_width` by `min_height`, either way round.
        pub min_width: f64 = or(LeftoverRules::default().min_width, Field::length_or_zero),
        pub min_height: f64 = or(LeftoverRules::default().min_height, Field::length_or_zero),
    }
}

request! {
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[serde(default)]
    #[schema(as = Solver)]
    pub struct SolverJson(limits: Limits) {
        pub algorithm: AlgorithmJson = or(AlgorithmJson::Auto, |field| field.choice(message!(choice_algorithm))),
        /// Wall clock for each subproblem. Without it: 30 s, ending sooner when the search has stalled.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub time_limit_s: Option<f64> = optional(|field| field.positive(limits.time_limit_s)),
        /// With a work budget and the same thread count, the same seed gives the same plan.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub seed: Option<u64> = optional(count),
        /// The work budget of `auto`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub max_moves: Option<u64> = optional(count),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub population: Option<usize> = optional(|field| field.whole(2, LARGEST_POPULATION)),
        /// The work budget of `brkga`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub generations: Option<u64> = optional(count),
        pub elite_fraction: f64 = or(BrkgaSettings::default().elite_fraction, |field| field.positive(1.0)),
        pub mutant_fraction: f64 = or(BrkgaSettings::default().mutant_fraction, fraction),
        /// The chance that a child takes a key from its elite parent.
        pub rho: f64 = or(BrkgaSettings::default().rho, fraction),
        /// What `auto` aims at once every part is placed. By default it is the server's, which is `steel` unless it is set.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub(super) objective: Option<ObjectiveJson> = optional(|field| field.choice(message!(choice_objective))),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub(super) charges: Option<ChargesJson> = optional(|field| ChargesJson::read(field, ())),
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = Objective)]
pub(super) enum ObjectiveJson {
    Steel,
    Width,
}

request! {
    /// What the `steel` objective adds to the steel used, in square metres of plate.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = Charges)]
    pub(super) struct ChargesJson {
        /// For each plate that goes on the table.
        pub load: Option<f64> = optional(charge),
        /// For each distinct pattern.
        pub program: Option<f64> = optional(charge),
        /// For each leftover that is kept.
        pub leftover: Option<f64> = optional(charge),
        /// For each hour on the machine. By default it follows from the machine's hourly rate and the plates' cost.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub hour: Option<f64> = optional(charge),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
#[schema(as = Algorithm)]
pub enum AlgorithmJson {
    Auto,
    Brkga,
    BottomLeft,
}

impl SolverJson {
    pub(in crate::documents) fn checked(field: &Field, limits: Limits) -> Option<Self> {
        let fields = field.object(Self::names())?;
        let solver = Self::of(&fields, limits)?;
        if solver.elite_fraction + solver.mutant_fraction > 1.0 {
            let name = if fields.get("mutant_fraction").is_some() { "mutant_fraction" } else { "elite_fraction" };
            fields.fault_at(FaultCode::Contradiction, name, message!(order_fractions_exceed_one));
        }
        Some(solver)
    }
}

fn cutting_rows(field: &Field) -> Option<Vec<CuttingRowJson>> {
    let mut rows: Vec<CuttingRowJson> = Vec::new();
    for entry in field.list(MOST_ROWS, || message!(plural_rows))? {
        let Some(row) = CuttingRowJson::read(&entry, ()) else { continue };
        if rows.iter().any(|earlier| Grade::is_same_thickness(earlier.thickness, row.thickness)) {
            let detail = message!(json_repeated_row, thickness = row.thickness);
            entry.findings.fault(FaultCode::Duplicate, &format!("{}/thickness", entry.pointer), detail);
        }
        rows.push(row);
    }
    Some(rows)
}

fn clearance(field: &Field) -> Option<f64> {
    field.number(0.0, LARGEST_CLEARANCE)
}

fn kerf_factor(field: &Field) -> Option<f64> {
    field.number(0.0, LARGEST_KERF_PER_THICKNESS)
}

fn count(field: &Field) -> Option<u64> {
    field.whole(0, u64::MAX)
}

fn fraction(field: &Field) -> Option<f64> {
    field.number(0.0, 1.0)
}

fn charge(field: &Field) -> Option<f64> {
    field.number(0.0, LARGEST_CHARGE)
}
