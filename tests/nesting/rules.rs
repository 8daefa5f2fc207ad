//! One rule each, with an answer that can be worked out on paper.

use std::time::Duration;

use platenest::geometry::Shape;
use platenest::nesting::{
    Algorithm, Part, PlateOffer, Problem, Rotations, Settings, Unplaced, UnplacedReason, lower_bound,
};

use crate::shapes::{bracket, frame, polygon, washer};
use crate::{QUARTERS, budget, part, plate, problem, result, solved};

const ALGORITHMS: [Algorithm; 3] = [Algorithm::BottomLeft, Algorithm::Brkga, Algorithm::Auto];

#[track_caller]
fn every_algorithm_gives(problem: &Problem, expected: (usize, f64)) {
    for algorithm in ALGORITHMS {
        assert_eq!(result(problem, &solved(problem, &budget(algorithm, 600))), expected, "{algorithm:?}");
    }
}

fn squares(side: f64, quantity: usize) -> Part {
    part(Shape::rectangle(side, side), quantity, &QUARTERS)
}

#[test]
fn a_part_may_be_as_large_as_its_plate() {
    every_algorithm_gives(&problem(vec![part(washer(730.0, 0.0), 2, &[0.0])], vec![plate(730.0, 730.0)]), (2, 730.0));
}

#[test]
fn a_key_goes_into_its_lock() {
    let lock =
        [(0.0, 0.0), (90.0, 0.0), (90.0, 50.0), (50.0, 50.0), (70.0, 20.0), (20.0, 20.0), (40.0, 50.0), (0.0, 50.0)];
    let key = polygon(&[(20.0, 20.0), (70.0, 20.0), (50.0, 50.0), (40.0, 50.0)]);
    let parts = vec![part(polygon(&lock), 1, &[0.0]), part(key, 1, &[0.0])];
    every_algorithm_gives(&problem(parts, vec![plate(200.0, 50.0)]), (1, 90.0));
}

#[test]
fn the_spacing_holds_between_parts_and_the_margin_at_the_edge() {
    let tight = Problem { spacing: 7.0, margin: 2.0, ..problem(vec![squares(40.0, 6)], vec![plate(138.0, 91.0)]) };
    every_algorithm_gives(&tight, (1, 136.0));
    assert!(solved(&Problem { spacing: 7.001, ..tight }, &budget(Algorithm::Auto, 600)).layouts.len() > 1);
}

#[test]
fn the_spacing_is_round_at_corners() {
    // Corner to corner the squares are 8√2 = 11.3 apart, though only 8 along each axis.
    let order = Problem { spacing: 11.0, ..problem(vec![squares(100.0, 2)], vec![plate(208.0, 208.0)]) };
    assert_eq!(solved(&order, &budget(Algorithm::BottomLeft, 0)).layouts.len(), 1);
}

#[test]
fn parts_nest_in_holes_to_any_depth_unless_that_is_forbidden() {
    let parts =
        vec![part(frame(300.0, 300.0, 25.0), 1, &[0.0]), part(frame(240.0, 240.0, 20.0), 1, &[0.0]), squares(190.0, 1)];
    let order = Problem { spacing: 5.0, ..problem(parts, vec![plate(900.0, 300.0)]) };
    let nested = Problem { parts: order.parts[..2].to_vec(), ..order.clone() };
    every_algorithm_gives(&nested, (1, 300.0));
    assert_eq!(result(&order, &solved(&order, &budget(Algorithm::Auto, 3000))), (1, 300.0));
    every_algorithm_gives(&Problem { part_in_part: false, ..order }, (1, 740.0));
}

#[test]
fn a_free_bar_that_fits_no_new_plate_lies_slanted_on_an_odd_leftover() {
    let bar = Part { rotations: Rotations::Free, ..part(Shape::rectangle(300.0, 10.0), 1, &[0.0]) };
    let slanted = polygon(&[(0.0, 0.0), (60.0, 0.0), (460.0, 400.0), (400.0, 400.0)]);
    let order = problem(
        vec![bar],
        vec![
            PlateOffer { shape: slanted, quantity: Some(1), cost: 0.0, is_loaded: false, margin: None },
            plate(100.0, 100.0),
        ],
    );
    for algorithm in ALGORITHMS {
        assert_eq!(result(&order, &solved(&order, &budget(algorithm, 200))).0, 1);
    }
}

#[test]
fn a_free_bar_lies_along_the_diagonal_and_a_mirrored_wedge_face_down() {
    let bar = Part { rotations: Rotations::Free, ..part(Shape::rectangle(480.0, 10.0), 1, &[0.0]) };
    let wedge = Part { mirror: true, ..part(polygon(&[(0.0, 0.0), (80.0, 0.0), (80.0, 30.0)]), 1, &QUARTERS) };
    let offcut = PlateOffer {
        shape: polygon(&[(0.0, 0.0), (80.0, 0.0), (0.0, 30.0)]),
        quantity: None,
        cost: 1.0,
        is_loaded: false,
        margin: None,
    };
    for algorithm in ALGORITHMS {
        let order = problem(vec![bar.clone()], vec![plate(400.0, 300.0)]);
        assert_eq!(result(&order, &solved(&order, &budget(algorithm, 200))).0, 1);
        let order = problem(vec![wedge.clone()], vec![offcut.clone()]);
        assert!(solved(&order, &budget(algorithm, 200)).layouts[0].placements[0].pose.mirrored);
    }
}

#[test]
fn a_plate_is_filled_to_its_true_shape() {
    let offcut =
        PlateOffer { shape: bracket(300.0, 300.0, 100.0), quantity: None, cost: 1.0, is_loaded: false, margin: None };
    every_algorithm_gives(&problem(vec![squares(100.0, 6)], vec![offcut]), (2, 100.0));
}

#[test]
fn the_last_parts_go_on_the_smaller_plate() {
    let plates = vec![plate(400.0, 200.0), PlateOffer { cost: 25_000.0, ..plate(200.0, 100.0) }];
    for algorithm in ALGORITHMS {
        let solution = solved(&problem(vec![squares(100.0, 18)], plates.clone()), &budget(algorithm, 600));
        let mut used: Vec<usize> = solution.layouts.iter().map(|layout| layout.plate).collect();
        used.sort_unstable();
        assert_eq!(used, [0, 0, 1], "{algorithm:?}");
    }
}

#[test]
fn the_smallest_leftover_that_serves_is_taken_before_a_new_plate() {
    let leftover = |width, height| PlateOffer { quantity: Some(1), cost: 0.0, ..plate(width, height) };
    let plates = vec![plate(1000.0, 500.0), leftover(900.0, 400.0), leftover(90.0, 90.0), leftover(220.0, 210.0)];
    for algorithm in ALGORITHMS {
        let solution = solved(&problem(vec![squares(100.0, 4)], plates.clone()), &budget(algorithm, 600));
        assert_eq!(solution.layouts.iter().map(|layout| layout.plate).collect::<Vec<usize>>(), [3], "{algorithm:?}");
    }
}

#[test]
fn parts_that_cannot_be_placed_are_listed_with_their_reason() {
    let order = problem(
        vec![squares(300.0, 2), squares(100.0, 7)],
        vec![PlateOffer { quantity: Some(1), ..plate(200.0, 200.0) }],
    );
    let expected = [
        Unplaced { part: 0, quantity: 2, reason: UnplacedReason::TooLarge },
        Unplaced { part: 1, quantity: 3, reason: UnplacedReason::OutOfStock },
    ];
    for algorithm in ALGORITHMS {
        assert_eq!(solved(&order, &budget(algorithm, 600)).unplaced, expected, "{algorithm:?}");
    }
}

#[test]
fn with_no_time_at_all_every_part_is_still_placed() {
    let parts = vec![part(bracket(120.0, 80.0, 20.0), 300, &QUARTERS), part(washer(90.0, 50.0), 200, &[0.0])];
    let order = Problem { spacing: 3.0, margin: 5.0, ..problem(parts, vec![plate(1000.0, 600.0)]) };
    for algorithm in ALGORITHMS {
        assert_eq!(solved(&order, &Settings { time_limit: Duration::ZERO, ..budget(algorithm, 600) }).unplaced, []);
    }
}

#[test]
fn the_lower_bound_counts_area_spacing_and_large_parts() {
    let bound = |order: &Problem| lower_bound(order, &solved(order, &budget(Algorithm::BottomLeft, 0)));
    let exact = problem(vec![squares(100.0, 8)], vec![plate(200.0, 200.0)]);
    assert_eq!(bound(&exact), 2);
    assert_eq!(bound(&Problem { spacing: 50.0, ..exact }), 3);
    assert_eq!(bound(&problem(vec![squares(150.0, 8)], vec![plate(200.0, 200.0)])), 8);
}
