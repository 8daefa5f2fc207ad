//! Verification accepts exact fits, and catches each kind of wrong plan.

use geo::{Distance, Euclidean};
use platenest::geometry::{Point, Pose, Ring, Shape};
use platenest::nesting::{Layout, Part, Placement, PlateOffer, Problem, Rank, Rotations, Solution};
use platenest::planning::verify;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::{EXAMPLE, flattened, order, polygon, ring};

fn disc(radius: f64, hole: Option<f64>) -> Shape {
    let circle = |radius| Ring::circle(Point::default(), radius);
    Shape::new(circle(radius), hole.map(circle).into_iter().collect()).unwrap()
}

fn at(x: f64, y: f64) -> Pose {
    Pose::shift(Point::new(x, y))
}

/// One copy of each shape, at its pose.
fn case(plate: &Shape, spacing: f64, margin: f64, placed: &[(&Shape, Pose)]) -> (Problem, Solution) {
    let part = |shape: &Shape| Part {
        shape: shape.clone(),
        quantity: 1,
        rotations: Rotations::Free,
        mirror: true,
        rank: Rank::default(),
    };
    let parts = placed.iter().map(|(shape, _)| part(shape)).collect();
    let plates =
        vec![PlateOffer { shape: plate.clone(), quantity: Some(1), cost: 1.0, is_loaded: false, margin: None }];
    let placements = placed.iter().enumerate().map(|(part, &(_, pose))| Placement { part, pose }).collect();
    let solution = Solution { layouts: vec![Layout { plate: 0, placements }], ..Solution::default() };
    (Problem { spacing, margin, ..Problem::published(parts, plates) }, solution)
}

fn passes(plate: &Shape, spacing: f64, margin: f64, placed: &[(&Shape, Pose)]) -> bool {
    let (problem, solution) = case(plate, spacing, margin, placed);
    verify(&problem, &solution).is_ok()
}

/// On a plate of 1000, the first is within the tolerance and the second beyond it.
const SLIPS: [(f64, bool); 3] = [(0.0, true), (0.0007, true), (0.001, false)];

fn plate() -> Shape {
    Shape::rectangle(1000.0, 1000.0)
}

#[test]
fn a_disc_fills_its_plate_up_to_the_tolerance() {
    for (slip, expected) in SLIPS {
        for margin in [0.0, 10.0] {
            let pose = Pose { rotation: 17.0, ..at(500.0 + slip, 500.0) };
            assert_eq!(
                passes(&plate(), 5.0, margin, &[(&disc(500.0 - margin, None), pose)]),
                expected,
                "{slip} {margin}"
            );
        }
    }
}

#[test]
fn a_sharp_tip_may_not_leave_the_plate() {
    let needle = Shape::new(polygon(&[[0., 0.], [500., -1.], [500., 1.]]), Vec::new()).unwrap();
    for (slip, expected) in SLIPS {
        assert_eq!(passes(&plate(), 0.0, 0.0, &[(&needle, at(-slip, 500.0))]), expected, "{slip}");
    }
    assert!(!passes(&plate(), 0.0, 0.0, &[(&needle, at(2000.0, 500.0))]));
}

#[test]
fn neighbours_keep_the_spacing_up_to_the_tolerance() {
    let square = Shape::rectangle(100.0, 100.0);
    for (slip, expected) in SLIPS {
        for spacing in [0.0, 7.0] {
            let beside = [(&square, at(0.0, 0.0)), (&square, at(100.0 + spacing - slip, 0.0))];
            let (peg, socket) = (disc(200.0 - spacing, None), disc(300.0, Some(200.0)));
            let within = [(&socket, at(500.0, 500.0)), (&peg, at(500.0 + slip * 0.6, 500.0 + slip * 0.8))];
            assert_eq!(passes(&plate(), spacing, 0.0, &beside), expected, "{slip} {spacing}");
            assert_eq!(passes(&plate(), spacing, 0.0, &within), expected, "{slip} {spacing}");
        }
    }
}

#[test]
fn overlaps_whose_edges_never_cross_are_caught() {
    let slot = Shape::new(ring(&[[0., 0., 0.], [200., 0., 1.], [200., 50., 0.], [0., 50., 1.]]), Vec::new()).unwrap();
    let (large, small) = (Shape::rectangle(300.0, 300.0), disc(20.0, None));
    for spacing in [0.0, 3.0] {
        for shape in [&slot, &large, &small] {
            for shift in [0.0, 30.0] {
                assert!(!passes(
                    &plate(),
                    spacing,
                    0.0,
                    &[(shape, at(100.0, 100.0)), (shape, at(100.0 + shift, 100.0))]
                ));
            }
        }
        assert!(!passes(&plate(), spacing, 0.0, &[(&large, at(0.0, 0.0)), (&small, at(100.0, 100.0))]));
        assert!(!passes(&plate(), spacing, 0.0, &[(&small, at(100.0, 100.0)), (&large, at(0.0, 0.0))]));
    }
}

#[test]
fn a_part_may_neither_cover_nor_lie_in_a_hole_of_the_plate() {
    let plate = Shape::new(plate().outline().clone(), vec![Ring::circle(Point::new(500.0, 500.0), 50.0)]).unwrap();
    for margin in [0.0, 5.0] {
        for radius in [10.0, 50.0, 200.0] {
            assert!(!passes(&plate, 0.0, margin, &[(&disc(radius, None), at(500.0, 500.0))]));
        }
        assert!(passes(&plate, 0.0, margin, &[(&disc(200.0, Some(50.0 + margin)), at(500.0, 500.0))]));
    }
}

#[test]
fn each_rule_of_the_order_is_checked() {
    let (socket, peg) = (disc(300.0, Some(200.0)), disc(20.0, None));
    let turned = Pose { rotation: 45.0, mirrored: true, ..at(500.0, 500.0) };
    let good = case(&plate(), 1.0, 0.0, &[(&socket, at(500.0, 500.0)), (&peg, turned)]);
    verify(&good.0, &good.1).unwrap();
    let spoilers: [fn(&mut Problem, &mut Solution); 7] = [
        |problem, _| problem.part_in_part = false,
        |problem, _| problem.parts[1].mirror = false,
        |problem, _| problem.parts[1].rotations = Rotations::Listed(vec![0.0, 90.0]),
        |problem, _| problem.parts[0].quantity = 2,
        |problem, _| problem.plates[0].quantity = Some(0),
        |_, solution| solution.layouts[0].placements[1].pose.offset.x = f64::NAN,
        |_, solution| solution.layouts[0].plate = 1,
    ];
    for (index, spoil) in spoilers.iter().enumerate() {
        let (mut problem, mut solution) = good.clone();
        spoil(&mut problem, &mut solution);
        assert!(verify(&problem, &solution).is_err(), "{index}");
    }
}

#[test]
fn random_pairs_are_judged_as_geo_judges_them() {
    let items = order(&serde_json::from_str(EXAMPLE).unwrap()).items;
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    let mut verdicts = [0; 2];
    for round in 0..600 {
        let [first, second] = [(); 2].map(|()| {
            let offset = Point::new(random.random_range(2000.0..2400.0), random.random_range(2000.0..2400.0));
            let pose = Pose { offset, rotation: random.random_range(0.0..360.0), mirrored: random.random() };
            (&items[random.random_range(0..items.len())].shape, pose)
        });
        let [a, b] = [first, second].map(|(shape, pose)| flattened(&shape.placed(pose), 0.05));
        let distance = Euclidean.distance(&a, &b);
        let passes = |spacing| passes(&Shape::rectangle(5000.0, 5000.0), spacing, 0.0, &[first, second]);
        if distance > 0.2 {
            assert!(passes(0.0) && passes(distance - 0.15) && !passes(distance + 0.15), "round {round}");
        } else if distance == 0.0 {
            assert!(!passes(0.0) && !passes(1.0), "round {round}");
        }
        verdicts[usize::from(distance == 0.0)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}
