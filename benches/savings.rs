//! What each way to save machine time gains, and what it costs in steel.
//!
//! `cargo bench --bench savings`. Each core nests batches of its own.

#[path = "quality/batches.rs"]
mod batches;
#[path = "quality/worth.rs"]
mod worth;

use platenest::documents::{OrderContext, read_order};
use platenest::nesting::Solution;
use platenest::planning::{Resources, Solver};
use rayon::prelude::*;
use serde_json::{Value, json};

/// Of one thickness, as an oxy-fuel table cuts it.
fn row(thickness: u32) -> Value {
    let (kerf, gap, margin, speed, pierce_s, clearance) = match thickness {
        ..=20 => (3.0, 7, 15, 500, 8, 12),
        21..=50 => (3.0, 10, 20, 340, 25, 20),
        51.. => (4.5, 12, 30, 220, 60, 40),
    };
    json!({"up_to": thickness, "kerf": kerf, "gap": gap, "margin": margin, "speed": speed, "pierce_s": pierce_s,
        "pierce_clearance": clearance, "least_hole": thickness})
}

/// A batch on a plain machine, with `times` the usual quantities.
fn plain_order(seed: u64, thickness: u32, lines: usize, times: u64) -> Value {
    let mut order = batches::batch(seed, lines);
    for item in order["items"].as_array_mut().unwrap() {
        item["thickness"] = json!(thickness);
        item["quantity"] = json!(times * item["quantity"].as_u64().unwrap());
    }
    order["plates"].as_array_mut().unwrap().iter_mut().for_each(|plate| plate["thickness"] = json!(thickness));
    let row = row(thickness);
    order["cutting"] = json!({"kerf": row["kerf"], "gap": row["gap"], "margin": row["margin"]});
    order["machine"] = json!({"format": "linuxcnc", "rapid_speed": 12_000, "by_thickness": [row]});
    order
}

struct Outcome {
    steel_yield: f64,
    seconds: f64,
    lightings: f64,
}

fn nested(mut order: Value, time_limit_s: f64) -> Outcome {
    order["solver"]["time_limit_s"] = json!(time_limit_s);
    let order = read_order(order.to_string().as_bytes(), &OrderContext::default()).unwrap().order;
    let solver = Solver::new(order.subproblems().remove(0), &[], Resources { threads: 1, ..Resources::default() });
    let group = solver.solve(&|| false, &|_: &Solution| {}).unwrap().remove(0);

    let leftovers = group.layouts.iter().flat_map(|layout| &layout.leftovers);
    let kept: f64 = leftovers.map(|leftover| worth::worth(leftover.shape.rings())).sum();
    Outcome {
        steel_yield: 100.0 * group.figures().parts_area / (group.figures().plate_area - kept),
        seconds: group.layouts.iter().filter_map(|layout| layout.cutting_s).sum(),
        lightings: group.figures().pierces as f64,
    }
}

/// Nests each order as it is and after `change`, and prints the differences.
fn compare(name: &str, orders: Vec<Value>, time_limit_s: f64, change: impl Fn(&mut Value) + Sync) {
    let both = |order: Value| {
        let mut changed = order.clone();
        change(&mut changed);
        [order, changed].map(|order| nested(order, time_limit_s))
    };
    let pairs: Vec<[Outcome; 2]> = orders.into_par_iter().with_max_len(1).map(both).collect();
    let sums =
        |figure: fn(&Outcome) -> f64| [0, 1].map(|side| pairs.iter().map(|pair| figure(&pair[side])).sum::<f64>());
    let percent = |[before, after]: [f64; 2]| 100.0 * (after / before - 1.0);

    let (time, lightings) = (percent(sums(|run| run.seconds)), percent(sums(|run| run.lightings)));
    let [before, after] = sums(|run| run.steel_yield);
    println!("| {name} | {time:+.0}% | {lightings:+.0}% | {:+.1} |", (after - before) / pairs.len() as f64);
}

fn main() {
    // `cargo test` tries it at a tiny size.
    let (batches, seconds) = if std::env::args().any(|argument| argument == "--bench") { (12, 4.0) } else { (1, 0.1) };
    let daily = |thickness| (1..=batches).map(|seed| plain_order(seed, thickness, 3 << (seed % 4), 1)).collect();
    let production = (1..=batches).map(|seed| plain_order(seed, 50, 4, 6)).collect();

    println!("| saving | time | lightings of the torch | points of yield |\n| --- | ---: | ---: | ---: |");
    compare("common lines", daily(19), seconds, |order| order["cutting"]["common_line"] = json!(true));
    compare("edge starts", daily(100), seconds, |order| {
        order["machine"]["starts"] = json!("edge");
        order["machine"]["by_thickness"][0]["edge_start_s"] = json!(20);
    });
    compare("four torches", production, seconds, |order| {
        order["machine"]["torches"] = json!({"count": 4, "least_spacing": 150, "setup_s": 180});
        order["solver"] = json!({"charges": {"hour": 0.3}});
    });
    compare("no room to pierce, and so no program", daily(19), seconds, |order| order["machine"] = Value::Null);
}
