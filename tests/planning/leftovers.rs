//! The offcuts that a layout leaves, and the stock that an order takes.

use std::f64::consts::PI;

use geo::{Area, BooleanOps, Distance, Euclidean};
use platenest::geometry::{Point, Pose, Shape};
use platenest::nesting::{self, Solution};
use platenest::planning::{Grade, Layout, StockLeftover};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::{Value, json};
use uuid::Uuid;

use crate::{assert_near, flattened, order, plan, solver};

/// Adds an id and the thickness to a shape.
fn named(id: usize, mut shape: Value) -> Value {
    shape["id"] = json!(id.to_string());
    shape["thickness"] = json!(10);
    shape
}

fn rectangle(width: f64, height: f64) -> Value {
    json!({"width": width, "height": height})
}

/// The layout with each shape at its place, 10 apart.
fn laid_out(plate: Value, parts: &[(Value, [f64; 2])]) -> Layout {
    let items: Vec<Value> = parts.iter().enumerate().map(|(id, (shape, _))| named(id, shape.clone())).collect();
    let order = order(&json!({"items": items, "plates": [named(0, plate)], "cutting": {"gap": 10}}));
    let placements = parts
        .iter()
        .enumerate()
        .map(|(part, &(_, [x, y]))| nesting::Placement { part, pose: Pose::shift(Point::new(x, y)) });
    let layouts = vec![nesting::Layout { plate: 0, placements: placements.collect() }];
    solver(&order, &[]).groups(&Solution { layouts, ..Solution::default() }).unwrap().remove(0).layouts.remove(0)
}

fn areas(layout: &Layout) -> Vec<f64> {
    layout.leftovers.iter().map(|leftover| leftover.shape.area().round()).collect()
}

#[test]
fn a_nearly_even_front_is_cropped_straight() {
    let parts = [(rectangle(500.0, 700.0), [0.0, 0.0]), (rectangle(480.0, 700.0), [0.0, 750.0])];
    let layout = laid_out(rectangle(3000.0, 1500.0), &parts);
    assert_eq!(areas(&layout), [2490.0 * 1500.0]);
    assert_eq!(layout.crop_lines, [[Point::new(510.0, 1500.0), Point::new(510.0, 0.0)]]);
}

#[test]
fn a_part_in_a_corner_leaves_one_stepped_leftover() {
    let layout = laid_out(rectangle(3000.0, 1500.0), &[(rectangle(990.0, 490.0), [0.0, 0.0])]);
    assert_eq!(areas(&layout), [4e6]);
    assert_eq!((layout.crop_lines.len(), layout.figures.crop_length), (1, 1500.0));
}

#[test]
fn a_long_narrow_arm_is_a_leftover_of_its_own() {
    let beside = |length: f64, height: f64| {
        areas(&laid_out(rectangle(6000.0, 1500.0), &[(rectangle(length - 10.0, height - 10.0), [0.0, 0.0])]))
    };
    assert_eq!(beside(1800.0, 1100.0), [4200.0 * 1500.0 + 1800.0 * 400.0]);
    assert_eq!(beside(1801.0, 1100.0), [4199.0 * 1500.0, 1791.0 * 400.0]);
    assert_eq!(beside(4000.0, 900.0), [2000.0 * 1500.0 + 4000.0 * 600.0]);
    assert_eq!(beside(4000.0, 901.0), [2000.0 * 1500.0, 3990.0 * 599.0]);
    assert_eq!(beside(5600.0, 1100.0), [6000.0 * 400.0, 400.0 * 1090.0]);
}

#[test]
fn a_narrow_strip_with_a_step_is_one_leftover() {
    let parts = [(rectangle(2990.0, 1190.0), [0.0, 0.0]), (rectangle(3000.0, 990.0), [3000.0, 0.0])];
    assert_eq!(areas(&laid_out(rectangle(6000.0, 1500.0), &parts)), [3000.0 * (300.0 + 500.0)]);
}

#[test]
fn an_offcut_is_kept_from_the_least_size_up() {
    let kept = |width: f64| areas(&laid_out(rectangle(1000.0, 500.0), &[(rectangle(width, 500.0), [0.0, 0.0])]));
    assert_eq!((kept(790.0), kept(791.0)), (vec![1e5], vec![]));
}

#[test]
fn a_large_hole_leaves_its_drop_less_what_is_cut_from_it() {
    let flange = json!({"diameter": 1000, "holes": [[[-410, 0, 1], [410, 0, 1]]]});
    let empty = laid_out(rectangle(1000.0, 1000.0), &[(flange.clone(), [500.0, 500.0])]);
    assert_near(empty.leftovers[0].shape.area(), PI * 160_000.0);
    let used =
        laid_out(rectangle(1000.0, 1000.0), &[(flange, [500.0, 500.0]), (rectangle(100.0, 100.0), [150.0, 450.0])]);
    assert!(
        used.leftovers.len() == 1 && (350_000.0..PI * 160_000.0 - 120.0 * 120.0).contains(&areas(&used)[0]),
        "{:?}",
        areas(&used)
    );
}

#[test]
fn an_l_shaped_plate_leaves_its_true_shape_with_its_defect() {
    let plate = json!({
        "outline": [[0, 0], [2000, 0], [2000, 500], [1000, 500], [1000, 1000], [0, 1000]],
        "holes": [[[1500, 200], [1600, 200], [1600, 300], [1500, 300]]]
    });
    let layout = laid_out(plate, &[(rectangle(490.1, 1000.0), [0.0, 0.0])]);
    assert_eq!(areas(&layout), [989_900.0]);
    assert_eq!(layout.crop_lines, [[Point::new(500.1, 1000.0), Point::new(500.1, 0.0)]]);
}

#[test]
fn a_whisker_is_cut_off() {
    let plate = json!({"outline": [[0, 0], [4000, 0], [4000, 405], [1000, 405], [1000, 1000], [0, 1000]]});
    let layout = laid_out(plate, &[(rectangle(4000.0, 390.0), [0.0, 0.0])]);
    assert_eq!(areas(&layout), [1000.0 * 600.0]);
    assert_eq!(layout.crop_lines, [[Point::new(0.0, 400.0), Point::new(1000.0, 400.0), Point::new(1000.0, 405.0)]]);
}

#[test]
fn a_neck_makes_two_leftovers() {
    let parts = |height: f64| [(rectangle(500.0, height), [1200.0, 0.0])];
    assert_eq!(laid_out(rectangle(3000.0, 1000.0), &parts(780.0)).leftovers.len(), 1);
    assert_eq!(areas(&laid_out(rectangle(3000.0, 1000.0), &parts(900.0))), [1_290_000.0, 1_190_000.0]);
}

#[test]
fn leftovers_side_by_side_share_their_crop_line() {
    let parts = [(rectangle(990.0, 940.0), [0.0, 0.0]), (rectangle(1890.0, 490.0), [1110.0, 1010.0])];
    let layout = laid_out(rectangle(3000.0, 1500.0), &parts);
    assert_eq!(areas(&layout), [2e6, 1100.0 * 550.0 - 110.0 * 60.0]);
    assert_eq!(layout.figures.crop_length, (1000.0 + 2000.0) + (1000.0 + 500.0));
}

#[test]
fn a_slanted_edge_needs_no_cut_until_it_tapers_to_a_whisker() {
    let plate = json!({"outline": [[0, 0], [4000, 0], [4000, 10], [0, 1000]]});
    let layout = laid_out(plate, &[(rectangle(290.0, 800.0), [0.0, 0.0])]);
    let bounds = layout.leftovers[0].shape.bounds();
    assert_eq!((layout.leftovers.len(), layout.crop_lines.len()), (1, 2));
    assert!((3400.0..3800.0).contains(&bounds.max.x), "{bounds:?}");
}

#[test]
fn random_leftovers_lie_on_their_plate_and_clear_of_parts_and_each_other() {
    let plates = [
        rectangle(2000.0, 1200.0),
        json!({"outline": [[0, 0], [2000, 0, 0.4], [1800, 1200, -0.2], [0, 1200]], "holes": [[[1500, 500, 1], [1600, 500, 1]]]}),
    ];
    let mut random = Xoshiro256PlusPlus::seed_from_u64(4);
    let mut found = 0;
    for round in 0..12 {
        let (side, gap) = (random.random_range(500.0..900.0), [0.0, 6.0, 25.0][round % 3]);
        let hole = json!([[50, 50, -0.1], [side - 50.0, 50], [side - 50.0, 300], [side / 2.0, 350], [50, 550]]);
        let items = [
            named(0, json!({"width": side, "height": 600, "holes": [hole], "quantity": random.random_range(1..4)})),
            named(
                1,
                json!({"width": random.random_range(50.0..400.0), "height": 90, "quantity": random.random_range(1..6)}),
            ),
        ];
        let order = order(&json!({
            "items": items, "plates": [named(0, plates[round % 2].clone()), named(1, rectangle(3000.0, 1500.0))],
            "cutting": {"gap": gap, "margin": 8}, "leftovers": {"min_width": 100, "min_height": 150}
        }));
        let items = order.items_by_id();
        for layout in plan(&order, &[]).layouts() {
            let plate = flattened(&layout.plate.shape, 0.001);
            let parts = layout.placements.iter().map(|placed| items[placed.item_id.as_str()].shape.placed(placed.pose));
            let mut others: Vec<_> = parts.map(|part| flattened(&part, 0.001)).collect();
            for leftover in layout.leftovers.iter().map(|leftover| flattened(&leftover.shape, 0.001)) {
                assert!(leftover.difference(&plate).unsigned_area() < 1.0, "round {round}");
                for other in &others {
                    assert!(leftover.intersection(other).unsigned_area() < 1.0, "round {round}");
                    assert!(Euclidean.distance(&leftover, other) > gap - 0.003, "round {round}");
                }
                others.push(leftover);
                found += 1;
            }
        }
    }
    assert!(found > 20, "{found}");
}

#[test]
fn of_five_thousand_leftovers_a_small_one_that_serves_is_taken() {
    let stock: Vec<StockLeftover> = (0..5_000_u32)
        .map(|index| {
            (index, Shape::rectangle(f64::from(2_100 - index % 100 * 20), f64::from(1_100 - index / 100 * 20)))
        })
        .map(|(index, shape)| StockLeftover {
            id: Uuid::from_u128(index.into()),
            grade: Grade::new(10.0, None),
            shape,
            owner: None,
            rolling: None,
            density: None,
        })
        .collect();
    let mut json =
        json!({"items": [named(0, rectangle(500.0, 300.0))], "plates": [named(0, rectangle(3000.0, 1500.0))]});
    let plate_taken = |json: &Value| plan(&order(json), &stock).groups.remove(0).layouts.remove(0).plate;
    assert!(plate_taken(&json).leftover_id.is_some());
    assert_eq!(plate_taken(&json).shape.area(), 150_000.0);
    json["leftovers"] = json!({"use": false});
    assert_eq!(plate_taken(&json).leftover_id, None);
}
