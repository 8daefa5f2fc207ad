//! The service under load, on loopback: job polls, lists over many stored plans, very large plans, a large pool, a
//! large stock with a year of cuts, large programs, a cut beside bulk work, changes of plates and machines, and a
//! shop's ten days.
//!
//! `cargo bench --bench service [-- polls|lists|sizes|pool|stock|programs|bulk|changes|days]` needs `wrk` for the polls.
//! `cargo test --bench service` tries it at a tiny size.

#[path = "../quality/batches.rs"]
mod batches;
mod bulk;
mod changes;
mod days;
#[path = "../../tests/service/harness/mod.rs"]
mod harness;
mod lists;
mod polls;
mod pool;
mod programs;
mod sizes;
mod stock;
#[path = "../quality/worth.rs"]
mod worth;

use std::time::Instant;

#[tokio::main]
async fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let is_full = arguments.iter().any(|argument| argument == "--bench");
    let named: Vec<&String> = arguments.iter().filter(|argument| !argument.starts_with('-')).collect();
    let is_wanted = |part: &str| named.is_empty() || named.iter().any(|name| *name == part);
    if is_wanted("polls") {
        polls::run(if is_full { 4 } else { 1 }).await;
    }
    if is_wanted("lists") {
        lists::run(if is_full { [1_000, 100_000] } else { [100, 300] }, if is_full { 41 } else { 1 }).await;
    }
    if is_wanted("sizes") {
        sizes::run(if is_full { [5_000, 50_000] } else { [50, 500] }).await;
    }
    if is_wanted("pool") {
        pool::run(if is_full { [2_000, 20_000] } else { [20, 200] }).await;
    }
    if is_wanted("bulk") {
        bulk::run(if is_full { 20_000 } else { 20 }, if is_full { 500 } else { 5 }).await;
    }
    if is_wanted("changes") {
        changes::run(if is_full { 200 } else { 4 }, if is_full { 21 } else { 1 }).await;
    }
    if is_wanted("programs") {
        programs::run(if is_full { [1_000, 10_000] } else { [10, 100] }).await;
    }
    if is_wanted("stock") {
        stock::run(if is_full { 20_000 } else { 200 }).await;
    }
    if is_wanted("days") {
        let (days, seeds, seconds) = if is_full { (10, 1, 2.0) } else { (1, 1, 0.05) };
        days::run(days, seeds, seconds).await;
    }
}

/// How many milliseconds `work` takes.
async fn milliseconds<T>(work: impl Future<Output = T>) -> f64 {
    let started = Instant::now();
    work.await;
    started.elapsed().as_secs_f64() * 1000.0
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
