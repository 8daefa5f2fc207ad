//! Facets, details that are finer than the kerf, and the names on parts.

use std::f64::consts::TAU;

use platenest::geometry::{Bounds, Point};
use serde_json::{Value, json};

use crate::{circle, codes, cut_soundly, nested, order, order_json};

fn polygon(sides: u32, half_axes: [f64; 2]) -> Vec<[f64; 2]> {
    let corner = |step| Point::from_angle(TAU * f64::from(step) / f64::from(sides));
    (0..sides).map(corner).map(|corner| [half_axes[0] * corner.x, half_axes[1] * corner.y]).collect()
}

#[test]
fn facets_become_a_few_arcs_and_no_move_is_tiny() {
    for (sides, most_moves) in [(720, 60), (100, 320)] {
        let oval = json!({"id": "oval", "outline": polygon(sides, [100.0, 70.0]), "holes": [polygon(360, [30.0; 2])]});
        let (_, strokes) = cut_soundly(&order_json(json!([oval])));
        let moves: usize = strokes.iter().map(|stroke| stroke.moves.len()).sum();
        assert!(moves <= most_moves, "{moves} moves for {sides} sides");
        for stroke in strokes {
            let starts = [stroke.start].into_iter().chain(stroke.moves.iter().map(|step| step.to));
            assert!(starts.zip(&stroke.moves).all(|(start, step)| start.distance(step.to) >= 0.05), "{stroke:?}");
        }
    }
}

fn warnings_of(item: Value) -> Vec<String> {
    codes(&nested(&order(&order_json(json!([item])))).warnings).into_iter().map(str::to_owned).collect()
}

#[test]
fn a_relief_that_the_kerf_cannot_enter_is_named_and_a_plain_corner_is_not() {
    let angle = |corner: Value| {
        let mut outline = json!([[0, 0], [200, 0], [200, 100]]).as_array().unwrap().clone();
        outline.extend(corner.as_array().unwrap().iter().cloned().chain([json!([100, 200]), json!([0, 200])]));
        warnings_of(json!({"id": "angle", "outline": outline}))
    };
    let relief = |radius: f64| json!([[100.0 + radius, 100, -2.414214], [100, 100.0 + radius]]);
    assert_eq!(angle(relief(1.2)), ["narrow_slot"]);
    assert_eq!(angle(relief(6.0)), [""; 0]);
    assert_eq!(angle(json!([[100, 100]])), [""; 0]);
    assert_eq!(angle(json!([[101, 100, -0.414214], [100, 101]])), [""; 0]);
}

#[test]
fn a_web_that_is_thinner_than_the_kerf_is_named() {
    let with_web =
        |web: f64| json!({"id": "pad", "width": 200, "height": 100, "holes": [circle(20.0 + web, 50.0, 40.0)]});
    assert_eq!(warnings_of(with_web(0.4)), ["thin_web"]);
    assert_eq!(warnings_of(with_web(3.5)), [""; 0]);
    assert_eq!(warnings_of(json!({"id": "spike", "outline": [[0, 0], [300, 0], [0, 30]]})), [""; 0]);
}

fn with_names(item: Value) -> Value {
    let mut json = order_json(json!([item]));
    json["machine"]["mark_names"] = json!(true);
    json
}

#[test]
fn a_name_is_marked_clear_of_holes_and_never_mirrored() {
    let angle = [[0, 0], [400, 0], [400, 90], [90, 90], [90, 300], [0, 300]];
    let item =
        json!({"id": "L", "quantity": 14, "outline": angle, "holes": [circle(200.0, 45.0, 60.0)], "mirror": true});
    let (group, strokes) = cut_soundly(&with_names(item));
    let placements = &group.layouts[0].placements;
    let marks: Vec<Vec<Point>> = strokes.iter().filter(|stroke| stroke.is_mark).map(|mark| mark.points()).collect();
    assert_eq!(marks.len(), placements.len());

    for points in marks {
        // An L goes down and turns left.
        let [top, corner, tip] = points[..] else { panic!("{points:?}") };
        assert!((corner - top).cross(tip - corner) > 0.0 && (top.distance(corner) - 15.0).abs() < 0.01, "{points:?}");
        let holes = placements.iter().map(|placed| placed.pose.mapping()(Point::new(200.0, 45.0)));
        assert!(holes.into_iter().all(|hole| hole.distance(Bounds::of([top, tip]).centre()) > 35.0));
    }
}

#[test]
fn a_name_without_room_is_left_out_with_a_warning() {
    let json = with_names(json!({"id": "a-very-long-name-for-so-small-a-part", "width": 40, "height": 40}));
    let (group, strokes) = cut_soundly(&json);
    assert_eq!((codes(&group.warnings), strokes.iter().any(|stroke| stroke.is_mark)), (vec!["not_marked"], false));
}

#[test]
fn a_crop_line_that_meets_a_round_edge_at_a_slant_does_not_turn_into_its_leftover() {
    for width in (150..700).step_by(23) {
        for kerf in [0.2, 3.0] {
            let mut json = order_json(json!([{"id": "pad", "quantity": 2, "width": width, "height": 180}]));
            json["plates"] = json!([{"id": "disc", "thickness": 20, "outline": circle(700.0, 700.0, 1400.0)}]);
            json["machine"]["by_thickness"][0]["kerf"] = json!(kerf);
            assert!(!cut_soundly(&json).0.layouts[0].crop_lines.is_empty());
        }
    }
}

#[test]
fn a_control_that_must_pierce_gets_no_crop_line_that_only_shaves_a_round_plate() {
    for diameter in (2400..3000).step_by(45).map(f64::from) {
        let mut json = order_json(json!([{"id": "pad", "width": 400, "height": 300}]));
        json["plates"] = json!([{"id": "disc", "thickness": 20, "outline": circle(0.0, 0.0, diameter)}]);
        json["machine"]["format"] = json!("qtplasmac");
        json["machine"].as_object_mut().unwrap().remove("bed");
        assert_eq!(cut_soundly(&json).0.layouts[0].crop_lines.len(), 1, "{diameter}");
    }
}
