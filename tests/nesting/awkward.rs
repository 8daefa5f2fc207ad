//! Legal orders that are hard on the solver: tight fits on odd plates, intricate shapes and long lists.

use std::time::Duration;

use platenest::geometry::{Cover, Detail, Point, Pose, Ring, Shape, no_fit};
use platenest::nesting::{Algorithm, Part, PlateOffer, Problem, Rotations, Settings, fits, lower_bound};

use crate::shapes::{polygon, ring, washer};
use crate::{QUARTERS, budget, part, plate, problem, result, solved};

fn odd(shape: Shape) -> PlateOffer {
    PlateOffer { cost: shape.area(), shape, quantity: None, is_loaded: false, margin: None }
}

fn with_defects(width: f64, height: f64, defects: Vec<Ring>) -> PlateOffer {
    odd(Shape::new(Shape::rectangle(width, height).outline().clone(), defects).unwrap())
}

fn free(shape: Shape) -> Part {
    Part { rotations: Rotations::Free, ..part(shape, 1, &[]) }
}

#[track_caller]
fn assert_fits(part: Part, plate: PlateOffer, margin: f64) {
    assert!(fits(&part, &plate, margin));
    let order = Problem { margin, ..problem(vec![part], vec![plate]) };
    for algorithm in [Algorithm::BottomLeft, Algorithm::Brkga, Algorithm::Auto] {
        assert_eq!(result(&order, &solved(&order, &budget(algorithm, 200))).0, 1, "{algorithm:?}");
    }
}

#[test]
fn a_ring_lies_round_a_defect_that_its_hole_takes() {
    let plate = |defect: f64| with_defects(1000.0, 1000.0, vec![Ring::circle(Point::new(480.0, 520.0), defect / 2.0)]);
    assert_fits(part(washer(900.0, 300.0), 1, &[0.0]), plate(200.0), 10.0);
    assert!(!fits(&part(washer(900.0, 300.0), 1, &[0.0]), &plate(290.0), 10.0));
}

#[test]
fn a_free_bar_finds_the_few_degrees_at_which_an_odd_plate_takes_it() {
    let ell = polygon(&[(0.0, 0.0), (2000.0, 0.0), (2000.0, 400.0), (60.0, 400.0), (60.0, 900.0), (0.0, 900.0)]);
    assert_fits(free(Shape::rectangle(2030.0, 20.0)), odd(ell.clone()), 0.0);
    assert!(!fits(&free(Shape::rectangle(2060.0, 20.0)), &odd(ell), 0.0));

    let askew = Shape::rectangle(2000.0, 25.0).placed(Pose { rotation: 37.4, ..Pose::default() });
    assert_fits(free(Shape::rectangle(1990.0, 24.0)), odd(askew), 0.0);
}

#[test]
fn a_disc_fits_a_round_plate_that_is_barely_larger() {
    assert_fits(part(washer(799.5, 0.0), 1, &[0.0]), odd(washer(820.0, 0.0)), 10.0);
    assert!(!fits(&part(washer(800.1, 0.0), 1, &[0.0]), &odd(washer(820.0, 0.0)), 10.0));
}

#[test]
fn a_plate_of_many_defects_takes_every_part_even_with_no_time() {
    // On both sides of the counts at which the first plan does without NFPs, and at which defects are clustered.
    for (across, upward) in [(4, 4), (17, 1), (16, 16), (26, 10)] {
        let at = |index: u32| Point::new(f64::from(index % across), f64::from(index / across)) * 100.0;
        let defects = (0..across * upward).map(|index| Ring::circle(at(index) + Point::new(50.0, 50.0), 5.0));
        let sieve = with_defects(2700.0, 1700.0, defects.collect());
        let order = problem(vec![part(Shape::rectangle(70.0, 160.0), 30, &QUARTERS)], vec![sieve]);
        for time_limit in [Duration::ZERO, Duration::from_secs(3600)] {
            let settings = Settings { time_limit, ..budget(Algorithm::Auto, 100) };
            assert_eq!(solved(&order, &settings).unplaced, []);
        }
    }
}

#[test]
fn the_nfp_of_two_combs_is_of_coarser_covers_that_still_hold_them() {
    let tooth = |x: f64| [(x + 10.0, 20.0), (x + 5.0, 20.0), (x + 5.0, 300.0), (x, 300.0), (x, 20.0)];
    let teeth = (0..60).rev().flat_map(|index| tooth(f64::from(index) * 10.0));
    let outline = ring(&[(0.0, 0.0), (600.0, 0.0)].into_iter().chain(teeth).collect::<Vec<_>>());
    let comb = Shape::new(outline, Vec::new()).unwrap();
    let cover =
        Cover::of(&[comb.outline().clone()], 0.0, Detail { sagitta: 1.0, vertex_area: 0.0, most_vertices: 999 });
    let region = no_fit(&cover, &cover, Pose { rotation: 90.0, ..Pose::default() });
    assert!(region.edges().len() < 200, "{}", region.edges().len());

    let order = Problem { spacing: 3.0, ..problem(vec![part(comb, 6, &QUARTERS)], vec![plate(1300.0, 1000.0)]) };
    assert_eq!(result(&order, &solved(&order, &budget(Algorithm::Auto, 300))).0, 1);
}

#[test]
fn with_no_time_thousands_of_plates_are_chosen_among_hundreds_of_sizes() {
    let sizes = (0..300).map(|index| plate(100.0 + f64::from(index % 20), 100.0 + f64::from(index / 20)));
    let order = problem(vec![part(Shape::rectangle(90.0, 90.0), 5000, &[0.0])], sizes.collect());
    let solution = solved(&order, &Settings { time_limit: Duration::ZERO, ..budget(Algorithm::Auto, 0) });
    assert_eq!((solution.layouts.len(), solution.unplaced.len()), (5000, 0));
}

#[test]
fn the_lower_bound_is_not_taken_from_the_plan() {
    let order = problem(vec![part(Shape::rectangle(90.0, 90.0), 3, &[0.0])], vec![plate(100.0, 100.0)]);
    let mut piled = solved(&order, &budget(Algorithm::BottomLeft, 0));
    let others = piled.layouts.split_off(1);
    piled.layouts[0].placements.extend(others.iter().flat_map(|layout| &layout.placements));
    assert_eq!(lower_bound(&order, &piled), 3);
}
