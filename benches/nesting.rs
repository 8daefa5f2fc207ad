//! The solver's speed: NFPs, the Bottom-left decoder, overlap evaluations on one thread and on two, and order size.
//! `cargo bench --bench nesting -- PART` runs one of `nfp`, `decoder`, `search` and `size`.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/nesting/shapes.rs"]
mod shapes;

use std::hint::black_box;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use platenest::geometry::{Cover, Detail, Pose, Shape, no_fit};
use platenest::nesting::{Algorithm, Part, PlateOffer, Problem, Rank, Rotations, Settings, Solution, solve};
use platenest::planning::verify;
use rand::{RngExt, SeedableRng};

use self::shapes::{Random, star};

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    let parts: [(&str, fn()); 4] = [("nfp", nfp), ("decoder", decoder), ("search", search), ("size", size)];
    parts.iter().filter(|(name, _)| wanted.as_ref().is_none_or(|wanted| wanted == name)).for_each(|(_, run)| run());
}

/// Jagged parts of 7 vertices and 100 to 400 mm, in four rotations, 5 mm apart.
fn order(kinds: usize, copies: usize, plate_width: f64) -> Problem {
    let random = &mut Random::seed_from_u64(1);
    let part = |_| {
        let size = random.random_range(100.0..400.0);
        let shape = Shape::new(star(random, size, 7, 0.5), Vec::new()).expect("a star is simple");
        Part {
            shape,
            quantity: copies,
            rotations: Rotations::Listed(vec![0.0, 90.0, 180.0, 270.0]),
            mirror: false,
            rank: Rank::default(),
        }
    };
    let plates = vec![PlateOffer {
        shape: Shape::rectangle(plate_width, 1500.0),
        quantity: None,
        cost: 1.0,
        is_loaded: false,
        margin: None,
    }];
    Problem { spacing: 5.0, margin: 10.0, ..Problem::published((0..kinds).map(part).collect(), plates) }
}

fn timed(threads: usize, seconds: u64) -> Settings {
    Settings { threads, time_limit: Duration::from_secs(seconds), stop_when_stalled: false, ..Settings::default() }
}

fn nfp() {
    let random = &mut Random::seed_from_u64(1);
    let detail = Detail { sagitta: 0.1, vertex_area: 0.0, most_vertices: 1000 };
    for (vertices, jag) in [(8, 0.6), (24, 0.3), (100, 0.05)] {
        let covers: Vec<Cover> =
            (0..30).map(|_| Cover::of(&[star(random, 100.0, vertices, jag)], 0.0, detail)).collect();
        let started = Instant::now();
        for fixed in &covers {
            covers.iter().for_each(|moving| drop(black_box(no_fit(fixed, moving, Pose::default()))));
        }
        println!("NFP of two non-convex parts of {vertices} vertices: {:.1?}", started.elapsed() / 900);
    }
}

fn decoder() {
    let mut settings = Settings { algorithm: Algorithm::Brkga, ..timed(1, 600) };
    (settings.brkga.population, settings.brkga.generations) = (Some(100), Some(30));
    let started = Instant::now();
    black_box(solve(&order(10, 3, 1000.0), &settings, &|| false, &|_: &Solution| ()));
    println!("Bottom-left decodes 30 parts in {:.1?}", started.elapsed() / (100 + 30 * 80));
}

fn search() {
    for threads in [1, 2] {
        let work = |seed| {
            solve(&order(10, 5, 3000.0), &Settings { seed, ..timed(threads, 10) }, &|| false, &|_: &Solution| ())
                .evaluations
        };
        let evaluations: u64 = (1..=2).map(work).sum();
        println!("{threads} thread(s): {:.2} million overlap evaluations a second", evaluations as f64 / 20e6);
    }
}

fn size() {
    println!("kinds  copies  first plan  plates  density  solve  verify  peak memory");
    for (kinds, copies) in [(20, 25), (20, 250), (20, 2500), (2000, 1)] {
        // Linux resets the peak; elsewhere it is not shown.
        let _ = std::fs::write("/proc/self/clear_refs", "5");
        let (problem, started, first) = (order(kinds, copies, 3000.0), Instant::now(), OnceLock::new());
        let solution = solve(&problem, &timed(2, 20), &|| false, &|_: &Solution| _ = first.set(started.elapsed()));
        let (solved, plates) = (started.elapsed(), solution.layouts.len());
        verify(&problem, &solution).expect("the plan is valid");
        let verified = started.elapsed() - solved;
        let area: f64 = problem.parts.iter().map(|part| part.shape.area() * part.quantity as f64).sum();
        let reach = |placed: &platenest::nesting::Placement| {
            problem.parts[placed.part].shape.placed(placed.pose).bounds().max.x
        };
        let widths = solution.layouts.iter().map(|layout| layout.placements.iter().map(reach).fold(0.0, f64::max));
        let density = 100.0 * area / (1500.0 * (3000.0 * (plates - 1) as f64 + widths.fold(f64::MAX, f64::min)));
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("").trim();
        let (first, all) = (first.get().copied().unwrap_or_default(), kinds * copies);
        println!("{kinds:5} {all:7} {first:11.0?} {plates:7} {density:8.1} {solved:6.1?} {verified:7.0?}  {peak}");
    }
}
