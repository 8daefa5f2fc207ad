//! How well `auto` nests generated shop batches, or any orders, and what each of its mechanisms earns.
//! `cargo bench --bench quality -- --help` lists the flags.

mod batches;
mod worth;

use std::error::Error;
use std::path::PathBuf;

use clap::Parser;
use platenest::documents::{OrderContext, read_order};
use platenest::nesting::{Objective, Solution, Tuning};
use platenest::planning::{Group, Layout, Order, Resources, Solver, Subproblem};
use rayon::prelude::*;

/// Each mechanism, and the numbers that switch it off.
const MECHANISMS: &[(&str, &str)] = &[
    ("tiling", "tiling_share=0"),
    ("stacking", "most_stacking=0"),
    ("lattices", "with_lattices=0"),
    ("enriching", "enriching=0"),
    ("recombination", "most_recombined_plates=0"),
    ("joint-separation", "joint_separation=0"),
    ("race", "most_explorers=1"),
    ("staircase", "frontier_steps=1"),
    ("rebuilds", "starts_share=0"),
    ("stacked-starts", "stacked_starts=0"),
    ("sort-prices", "lag_price=0,repricing=0"),
    ("plate-sets", "most_plates_in_a_set=0"),
    ("sparing-programs", "looked_ahead=0"),
];

type Outcome<T> = Result<T, Box<dyn Error + Send + Sync>>;

#[derive(Parser)]
struct Flags {
    /// JSON orders, or folders of them. Without any, shop batches are generated.
    orders: Vec<PathBuf>,
    /// How many batches to generate.
    #[arg(long, default_value_t = 24)]
    batches: u64,
    /// Item types in each, in place of 3 to 24.
    #[arg(long)]
    lines: Option<usize>,
    #[arg(long, default_value_t = 5.0)]
    seconds: f64,
    #[arg(long, default_value_t = 1)]
    seeds: u64,
    /// Of one run. The other cores take other runs.
    #[arg(long, default_value_t = Resources::default().threads)]
    threads: usize,
    /// Nest for `width` and compare densities, in place of `steel` and yields.
    #[arg(long)]
    width: bool,
    /// Run again without each of these mechanisms (or `all`), and print what it earns.
    #[arg(long, num_args = 1..)]
    without: Vec<String>,
    /// Run again with other numbers of the tuning, such as `patience=60,shakes=2`.
    #[arg(long, num_args = 1..)]
    with: Vec<String>,
    /// Cargo passes it.
    #[arg(long, hide = true)]
    bench: bool,
}

struct Run {
    plates: usize,
    /// Part area over the plates, less the strip to the right of the last part on the emptiest.
    density: f64,
    /// Part area over the plates, less what the leftovers are worth.
    steel_yield: f64,
}

fn main() -> Outcome<()> {
    let flags = Flags::parse();
    let (names, subproblems): (Vec<String>, Vec<Subproblem>) = subproblems(&flags)?.into_iter().unzip();
    let variants = variants(&flags)?;

    let usual = run_all(&flags, &subproblems, &Tuning::default())?;
    println!("{:28}{:>8}{:>9}{:>8}", "order", "plates", "density", "yield");
    for (name, runs) in
        names.iter().map(String::as_str).zip(usual.chunks(flags.seeds as usize)).chain([("mean", &usual[..])])
    {
        let of = |figure: fn(&Run) -> f64| mean(&runs.iter().map(figure).collect::<Vec<_>>());
        println!(
            "{name:28}{:8.1}{:9.2}{:8.2}",
            of(|run| run.plates as f64),
            of(|run| run.density),
            of(|run| run.steel_yield)
        );
    }

    let figure = |run: &Run| if flags.width { run.density } else { run.steel_yield };
    for (name, tuning) in variants {
        let changed = run_all(&flags, &subproblems, &tuning)?;
        let losses: Vec<f64> =
            usual.iter().zip(&changed).map(|(usual, changed)| figure(usual) - figure(changed)).collect();
        let loss = mean(&losses);
        let variance = mean(&losses.iter().map(|each| (each - loss).powi(2)).collect::<Vec<_>>());
        println!("{name} loses {loss:.2} ± {:.2} points", (variance / losses.len() as f64).sqrt());
    }
    Ok(())
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// Each with its order's name.
fn subproblems(flags: &Flags) -> Outcome<Vec<(String, Subproblem)>> {
    let mut texts = Vec::new();
    for seed in (1..=flags.batches).filter(|_| flags.orders.is_empty()) {
        let lines = flags.lines.unwrap_or(3 << (seed % 4));
        texts.push((format!("batch {seed}, {lines} lines"), batches::batch(seed, lines).to_string().into_bytes()));
    }
    for given in &flags.orders {
        let entries = given.read_dir().map(|folder| folder.flatten().map(|entry| entry.path()).collect());
        let mut paths: Vec<PathBuf> = entries.unwrap_or_else(|_| vec![given.clone()]);
        paths.sort();
        for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "json")) {
            texts.push((path.file_stem().unwrap_or_default().display().to_string(), std::fs::read(path)?));
        }
    }

    let mut subproblems = Vec::new();
    for (name, text) in texts {
        let accepted =
            read_order(&text, &OrderContext::default()).map_err(|refusal| format!("{name}: {:?}", refusal.faults))?;
        let order: Order = accepted.order;
        subproblems.extend(order.subproblems().into_iter().map(|subproblem| (name.clone(), subproblem)));
    }
    Ok(subproblems)
}

fn variants(flags: &Flags) -> Outcome<Vec<(String, Tuning)>> {
    let mut changes: Vec<(String, &str)> =
        flags.with.iter().map(|numbers| (format!("with {numbers}, it"), numbers.as_str())).collect();
    for wanted in &flags.without {
        let named: Vec<_> = MECHANISMS.iter().filter(|(name, _)| wanted == name || wanted == "all").collect();
        if named.is_empty() {
            return Err(format!("{wanted} is none of {MECHANISMS:?}").into());
        }
        changes.extend(named.into_iter().map(|&(name, numbers)| (format!("without {name}, it"), numbers)));
    }

    let changed = |tuning: Tuning, change: &str| {
        let set = change.split_once('=').and_then(|(name, value)| tuning.with(name, value.parse().ok()?));
        set.ok_or_else(|| format!("{change} sets no number of src/nesting/model/tuning.rs"))
    };
    changes
        .into_iter()
        .map(|(name, numbers)| Ok((name, numbers.split(',').try_fold(Tuning::default(), changed)?)))
        .collect()
}

/// Each subproblem with each seed.
fn run_all(flags: &Flags, subproblems: &[Subproblem], tuning: &Tuning) -> Outcome<Vec<Run>> {
    let runs = subproblems.iter().flat_map(|subproblem| (1..=flags.seeds).map(move |seed| (subproblem.clone(), seed)));
    let solve = |(mut subproblem, seed): (Subproblem, u64)| {
        (subproblem.solver.seed, subproblem.solver.time_limit_s) = (Some(seed), Some(flags.seconds));
        subproblem.objective = if flags.width { Objective::Width } else { Objective::Steel };
        let solver = Solver::new(subproblem, &[], Resources { threads: flags.threads, ..Resources::default() });
        measured(&solver.tuned(tuning.clone()).solve(&|| false, &|_: &Solution| ())?[0])
    };

    let at_once = (Resources::default().threads / flags.threads.max(1)).max(1);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(at_once).build()?;
    pool.install(|| runs.collect::<Vec<_>>().into_par_iter().with_max_len(1).map(solve).collect())
}

fn measured(group: &Group) -> Outcome<Run> {
    if let Some(warning) = group.warnings.first() {
        return Err(warning.detail.to_string().into());
    }

    let unused = |layout: &Layout| {
        (layout.plate.shape.bounds().width() - layout.used_width) * layout.plate.shape.bounds().height()
    };
    let emptiest = group.layouts.iter().min_by(|a, b| a.used_width.total_cmp(&b.used_width));
    let leftovers = group.layouts.iter().flat_map(|layout| &layout.leftovers);
    let kept: f64 = leftovers.map(|leftover| worth::worth(leftover.shape.rings())).sum();

    let share = |saved: f64| 100.0 * group.figures().parts_area / (group.figures().plate_area - saved);
    Ok(Run { plates: group.layouts.len(), density: share(emptiest.map_or(0.0, unused)), steel_yield: share(kept) })
}
