//! The solver, through its public functions. Quality is asserted under work budgets, never under a clock.

mod awkward;
mod methods;
mod no_fit;
mod production;
mod random_orders;
mod rules;
mod shapes;

use std::time::Duration;

use platenest::geometry::Shape;
use platenest::nesting::{
    Algorithm, BrkgaSettings, Layout, Part, PlateOffer, Problem, Rank, Rotations, Settings, Solution, solve,
};
use platenest::planning::verify;

const QUARTERS: [f64; 4] = [0.0, 90.0, 180.0, 270.0];

fn part(shape: Shape, quantity: usize, rotations: &[f64]) -> Part {
    Part { shape, quantity, rotations: Rotations::Listed(rotations.to_vec()), mirror: false, rank: Rank::default() }
}

fn plate(width: f64, height: f64) -> PlateOffer {
    PlateOffer {
        shape: Shape::rectangle(width, height),
        quantity: None,
        cost: width * height,
        is_loaded: false,
        margin: None,
    }
}

fn problem(parts: Vec<Part>, plates: Vec<PlateOffer>) -> Problem {
    Problem::published(parts, plates)
}

fn budget(algorithm: Algorithm, moves: u64) -> Settings {
    Settings {
        algorithm,
        seed: 1,
        threads: 2,
        time_limit: Duration::from_secs(3600),
        max_moves: Some(moves),
        brkga: BrkgaSettings { population: Some(20), generations: Some(moves / 200), ..BrkgaSettings::default() },
        ..Settings::default()
    }
}

/// Solves, and verifies the answer and every report of progress.
fn solved(problem: &Problem, settings: &Settings) -> Solution {
    let solution = solve(problem, settings, &|| false, &|early: &Solution| verify(problem, early).unwrap());
    verify(problem, &solution).unwrap();
    solution
}

fn used_width(problem: &Problem, layout: &Layout) -> f64 {
    let reaches =
        layout.placements.iter().map(|placed| problem.parts[placed.part].shape.placed(placed.pose).bounds().max.x);
    reaches.fold(f64::MIN, f64::max) - problem.plates[layout.plate].shape.bounds().min.x
}

/// The number of plates, and the least used width to a hundredth.
fn result(problem: &Problem, solution: &Solution) -> (usize, f64) {
    assert_eq!(solution.unplaced, []);
    let least = solution.layouts.iter().map(|layout| used_width(problem, layout)).fold(f64::MAX, f64::min);
    (solution.layouts.len(), (least * 100.0).round() / 100.0)
}
