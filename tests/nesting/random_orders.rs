//! Random orders with every feature at once, at scales from 1 mm to 20 m, and of 1 to 200 shapes.
//! `PLATENEST_RANDOM_ORDERS=0..10000` sets the seeds, and `PLATENEST_RANDOM_SECONDS` a time limit for each.

use std::time::{Duration, Instant};

use platenest::geometry::{Point, Pose, Ring, Shape};
use platenest::nesting::{
    Algorithm, Charges, Objective, Part, PlateOffer, Problem, Rank, Rotations, Settings, UnplacedReason, fits,
    lower_bound,
};
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::shapes::{Random, any_shape, bracket, skyline, star, washer};
use crate::{QUARTERS, budget, solved};

/// Both sides of each number of shapes at which the step of the fine turns changes, or they end.
const SHAPE_COUNTS: [usize; 15] = [4, 5, 6, 8, 9, 10, 11, 12, 13, 18, 19, 22, 23, 31, 32];

fn any_plate(random: &mut Random, size: f64) -> PlateOffer {
    let height = size * f64::from(random.random_range(2..=4)) / 4.0;
    let shape = match random.random_range(0..9) {
        0 => bracket(size, height, height / 2.0),
        1 => washer(size, 0.0),
        2 => Shape::new(star(random, 1.3 * size, 9, 0.4), Vec::new()).unwrap(),
        3 => Shape::new(skyline(random, size / 4.0), Vec::new()).unwrap(),
        4 => {
            let defect = Ring::circle(Point::new(size / 3.0, height / 2.0), height * random.random_range(0.001..0.3));
            Shape::new(Shape::rectangle(size, height).outline().clone(), vec![defect]).unwrap()
        }
        _ => Shape::rectangle(size, height),
    };
    let shape = shape.placed(Pose::shift(Point::new(size, -size) * *[0.0, 0.0, 0.3, 500.0].choose(random).unwrap()));
    let quantity = random.random_bool(0.4).then(|| random.random_range(0..3));
    let cost = if quantity.is_some() && random.random() { 0.0 } else { shape.area() * random.random_range(0.8..1.2) };
    PlateOffer { shape, quantity, cost, is_loaded: false, margin: None }
}

fn any_part(random: &mut Random, size: f64) -> Part {
    let rotations = match random.random_range(0..5) {
        0 => Rotations::Free,
        1 => Rotations::Listed((0..random.random_range(1..4)).map(|_| random.random_range(-360.0..720.0)).collect()),
        2 => Rotations::Listed(vec![0.0]),
        _ => Rotations::Listed(QUARTERS.to_vec()),
    };
    let share = *[0.01, 0.05, 0.125, 0.125, 0.25, 0.25, 0.37, 0.5, 1.0].choose(random).unwrap();
    let quantity = if random.random_bool(0.1) { random.random_range(6..60) } else { random.random_range(1..5) };
    Part {
        shape: any_shape(random, size * share),
        quantity,
        rotations,
        mirror: random.random_bool(0.3),
        rank: Rank::default(),
    }
}

/// A few parts of any sort, or many smaller ones that mostly turn freely.
fn any_parts(random: &mut Random, size: f64) -> Vec<Part> {
    let count = match random.random_range(0..4) {
        0 => *SHAPE_COUNTS.choose(random).unwrap(),
        1 => random.random_range(6..=40),
        _ => return (0..random.random_range(1..6)).map(|_| any_part(random, size)).collect(),
    };
    let mut part = |_| {
        let part = any_part(random, size / 2.0);
        let rotations = if random.random_bool(0.8) { Rotations::Free } else { part.rotations };
        Part { rotations, quantity: part.quantity.min(2), ..part }
    };
    (0..count).map(&mut part).collect()
}

/// About as many kinds as make an order one that is only stacked. Some are due later.
fn many_parts(random: &mut Random, size: f64) -> Vec<Part> {
    let count = *[150, 160, 170, 200].choose(random).unwrap();
    let mut part = |_| {
        let size = size * random.random_range(0.1..0.4);
        let part = any_part(random, size);
        let rank = if random.random_bool(0.2) { Rank::Later(random.random_range(0..3)) } else { part.rank };
        Part { rank, quantity: part.quantity.min(2), ..part }
    };
    (0..count).map(&mut part).collect()
}

type Parts = fn(&mut Random, f64) -> Vec<Part>;

fn check_order(seed: u64, objective: Objective, parts: Parts) {
    let random = &mut Random::seed_from_u64(seed);
    let size = 20_000_f64.powf(random.random());
    let clearance = |random: &mut Random| size * *[0.0, 0.0, 1e-7, 0.001, 0.01, 0.08].choose(random).unwrap();
    let problem = Problem {
        parts: parts(random, size),
        plates: (0..random.random_range(1..4)).map(|nth| any_plate(random, size / f64::from(1 + nth))).collect(),
        spacing: clearance(random),
        margin: clearance(random),
        part_in_part: random.random_bool(0.8),
        objective,
        charges: Charges::default(),
        least_leftover: [size / 10.0; 2],
    };
    let algorithm =
        *[Algorithm::Auto, Algorithm::Auto, Algorithm::Brkga, Algorithm::BottomLeft].choose(random).unwrap();
    let algorithm = if problem.parts.len() < 150 { algorithm } else { Algorithm::Auto };
    let mut settings = Settings { seed, threads: random.random_range(1..3), ..budget(algorithm, 600) };
    settings.brkga.population = Some(3);
    if random.random_bool(0.05) {
        settings.time_limit = Duration::ZERO;
    }
    // A long run may add a clock, and then reports the orders that overrun it.
    if let Ok(seconds) = std::env::var("PLATENEST_RANDOM_SECONDS") {
        settings.time_limit = settings.time_limit.min(Duration::from_secs_f64(seconds.parse().unwrap()));
    }
    let started = Instant::now();
    let solution = solved(&problem, &settings);
    if started.elapsed() > settings.time_limit + Duration::from_secs(2) {
        eprintln!("seed {seed} overran: {:?}", started.elapsed());
    }

    assert!(lower_bound(&problem, &solution) <= solution.layouts.len());
    for unplaced in solution.unplaced.iter().filter(|unplaced| problem.parts[unplaced.part].rank.is_due()) {
        // Where nothing may lie in a part's hole, neither may a plate's defect.
        let mut part = problem.parts[unplaced.part].clone();
        part.shape = if problem.part_in_part { part.shape } else { part.shape.filled() };
        let mut fitting = problem.plates.iter().filter(|plate| fits(&part, plate, problem.margin));
        match unplaced.reason {
            UnplacedReason::TooLarge => assert!(fitting.next().is_none(), "{unplaced:?} fits a plate"),
            UnplacedReason::OutOfStock => {
                assert!(fitting.all(|plate| plate.quantity.is_some()), "{unplaced:?} has plates")
            }
            UnplacedReason::NoSteel | UnplacedReason::NoMachine => panic!("the solver gave {unplaced:?}"),
        }
    }
}

fn assert_valid_plans(seeds: impl Iterator<Item = u64>, objective: Objective, parts: Parts) {
    let fails = |&seed: &u64| {
        let outcome = std::panic::catch_unwind(|| check_order(seed, objective, parts));
        outcome.inspect_err(|_| eprintln!("seed {seed} failed")).is_err()
    };
    assert_eq!(seeds.filter(fails).collect::<Vec<u64>>(), [0; 0], "these seeds failed");
}

fn seeds_or(usual: &str) -> std::ops::Range<u64> {
    let seeds = std::env::var("PLATENEST_RANDOM_ORDERS").unwrap_or(usual.into());
    let (first, end) = seeds.split_once("..").expect("the seeds are a range such as 0..10000");
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn random_orders_give_valid_plans_for_the_least_steel() {
    assert_valid_plans(seeds_or("0..60"), Objective::Steel, any_parts);
}

#[test]
fn random_orders_give_valid_plans_for_the_least_width() {
    assert_valid_plans(seeds_or("0..80"), Objective::Width, any_parts);
}

#[test]
fn random_orders_of_many_kinds_give_valid_plans() {
    assert_valid_plans(seeds_or("0..8"), Objective::Steel, many_parts);
}

#[test]
fn the_seeds_that_are_known_to_be_hard_place_all_that_fits() {
    assert_valid_plans([581, 4178].into_iter(), Objective::Steel, any_parts);
    assert_valid_plans([581, 4178].into_iter(), Objective::Width, any_parts);
}
