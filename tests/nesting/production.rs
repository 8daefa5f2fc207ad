//! Orders of many copies, and of many kinds.

use platenest::geometry::Shape;
use platenest::nesting::{Algorithm, Part, Problem, Solution};
use rand::{RngExt, SeedableRng};

use crate::shapes::{Random, bracket, polygon, star, washer};
use crate::{QUARTERS, budget, part, plate, problem, result, solved};

fn patterns(solution: &Solution) -> usize {
    (0..solution.layouts.len()).filter(|&index| !solution.layouts[..index].contains(&solution.layouts[index])).count()
}

#[test]
fn discs_pack_hexagonally_and_the_plate_is_repeated() {
    // Rows of 10, 9, 10, 9, 10, 9 take 50 + 5 × 55 × sin 60° = 288.2. A square grid holds 50.
    let discs = vec![part(washer(50.0, 0.0), 57 * 12, &[0.0])];
    let order = Problem { spacing: 5.0, ..problem(discs, vec![plate(546.0, 289.0)]) };
    let solution = solved(&order, &budget(Algorithm::Auto, 3000));
    assert_eq!((solution.layouts.len(), patterns(&solution)), (12, 1));
}

#[test]
fn triangles_pair_up_into_full_plates() {
    let gussets = vec![part(polygon(&[(0.0, 0.0), (70.0, 0.0), (0.0, 40.0)]), 72 * 10, &QUARTERS)];
    let order = problem(gussets, vec![plate(420.0, 240.0)]);
    assert_eq!(result(&order, &solved(&order, &budget(Algorithm::Auto, 3000))), (10, 420.0));
}

#[test]
fn brackets_interlock() {
    let order = Problem {
        spacing: 2.0,
        ..problem(vec![part(bracket(100.0, 100.0, 15.0), 600, &QUARTERS)], vec![plate(800.0, 500.0)])
    };
    // Their bounding boxes alone would take 22 plates, and their area 4.2.
    let plates = solved(&order, &budget(Algorithm::Auto, 4000)).layouts.len();
    assert!(plates <= 7, "{plates}");
}

#[test]
fn small_parts_fill_the_holes_and_gaps_of_large_ones() {
    let parts = vec![part(washer(200.0, 150.0), 60, &[0.0]), part(Shape::rectangle(45.0, 45.0), 240, &[0.0])];
    let order = Problem { spacing: 3.0, ..problem(parts, vec![plate(610.0, 405.0)]) };
    assert_eq!(solved(&order, &budget(Algorithm::Auto, 30_000)).layouts.len(), 10);
}

#[test]
fn hundreds_of_distinct_parts_take_fewer_plates_than_bottom_left_needs() {
    let random = &mut Random::seed_from_u64(3);
    let shapes =
        (0..200).map(|index| Shape::new(star(random, 60.0 + f64::from(index % 50), 5, 0.5), Vec::new()).unwrap());
    let order = problem(shapes.map(|shape| part(shape, 1, &[0.0, 180.0])).collect(), vec![plate(260.0, 200.0)]);
    let [plain, auto] = [Algorithm::BottomLeft, Algorithm::Auto]
        .map(|algorithm| result(&order, &solved(&order, &budget(algorithm, 6000))));
    assert!(auto.0 < plain.0, "{auto:?}, {plain:?}");
}

/// Rectangles, gussets and rings of sizes that all differ, two of each.
fn shop_parts(kinds: usize) -> Vec<Part> {
    let random = &mut Random::seed_from_u64(5);
    let shape = |kind: usize| {
        let (width, height) = (random.random_range(100.0..600.0), random.random_range(100.0..400.0));
        match kind % 8 {
            0 => washer(300.0 + width, 150.0 + width),
            1..4 => polygon(&[(0.0, 0.0), (width, 0.0), (0.0, height)]),
            _ => Shape::rectangle(width, height),
        }
    };
    (0..kinds).map(shape).map(|shape| part(shape, 2, &QUARTERS)).collect()
}

#[test]
fn more_kinds_to_choose_from_give_a_denser_nest() {
    let density = |kinds: usize| {
        let order = Problem { spacing: 5.0, ..problem(shop_parts(kinds), vec![plate(6000.0, 2000.0)]) };
        let (plates, width) = result(&order, &solved(&order, &budget(Algorithm::Auto, 60 * kinds as u64)));
        let area: f64 = order.parts.iter().map(|part| 2.0 * part.shape.area()).sum();
        area / (2000.0 * (6000.0 * (plates - 1) as f64 + width))
    };
    let (few, many) = (density(160), density(480));
    assert!(few > 0.75 && many > few, "{few}, {many}");
}

#[test]
fn a_part_as_high_as_its_plate_is_stacked_among_the_others() {
    let mut parts = shop_parts(160);
    parts.push(part(Shape::rectangle(333.3, 2000.7), 3, &[0.0]));
    let order = problem(parts, vec![plate(6000.0, 2000.7)]);
    let solution = solved(&order, &budget(Algorithm::Auto, 3000));
    let mut holding =
        solution.layouts.iter().filter(|layout| layout.placements.iter().any(|placed| placed.part == 160));
    assert!(holding.all(|layout| layout.placements.iter().any(|placed| placed.part != 160)));
    assert_eq!(solution.unplaced, []);
}
