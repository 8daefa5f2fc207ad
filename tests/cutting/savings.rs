//! Common lines, edge starts and several torches save time, and each only where it is turned on.

use platenest::export::{layout_dxf, layout_program};
use platenest::geometry::{Point, Pose};
use platenest::planning::{Group, Layout, Placement, TimeSaved, Violation, evaluate};
use serde_json::{Value, json};

use crate::formats::assert_same_path;
use crate::{burning, circle, cut_soundly, mixed_order, nested, order, order_json, program, reader};

fn pads(quantity: usize) -> Value {
    order_json(json!([{"id": "pad", "quantity": quantity, "width": 300, "height": 200, "rotations": [0]}]))
}

fn with_common_lines(mut json: Value) -> Value {
    json["cutting"] = json!({"common_line": true});
    json
}

fn with_torches(mut json: Value) -> Value {
    json["machine"]["torches"] = json!({"count": 4, "least_spacing": 150, "setup_s": 60});
    json
}

fn seconds(group: &Group) -> f64 {
    group.layouts.iter().map(|layout| layout.cutting_s.unwrap()).sum()
}

fn pad(x: f64, y: f64) -> Placement {
    Placement { item_id: "pad".into(), pose: Pose::shift(Point::new(x, y)) }
}

/// The order's first plate with other placements. Its program is burnt too.
fn edited(json: &Value, placements: &[Placement]) -> Result<Layout, Vec<Violation>> {
    let order = order(json);
    let group = nested(&order);
    let layout = evaluate(&order, group.layouts[0].plate.clone(), placements, group.rules)?;
    let strokes = reader::words(&layout_program(&order, &layout).unwrap());
    assert_eq!(burning::faults(&order, &group, &layout, &strokes, 12.0), [""; 0]);
    Ok(layout)
}

#[test]
fn nothing_is_saved_unless_it_is_turned_on() {
    let (group, _) = cut_soundly(&pads(8));
    assert_eq!(group.figures().saved, TimeSaved::default());
    assert!(matches!(
        edited(&pads(8), &[pad(50.0, 50.0), pad(353.0, 50.0)]).unwrap_err()[..],
        [Violation::TooClose { .. }]
    ));
}

#[test]
fn rectangles_and_gussets_share_lines_and_the_plan_knows_about_what_that_saves() {
    let gussets = order_json(
        json!([{"id": "gusset", "quantity": 8, "outline": [[25, 0], [300, 0], [300, 25], [25, 240], [0, 240], [0, 25]]}]),
    );
    for json in [pads(8), gussets] {
        let (plain, _) = cut_soundly(&json);
        let (common, _) = cut_soundly(&with_common_lines(json));
        let (without, with, saved) = (seconds(&plain), seconds(&common), common.figures().saved);
        assert!(with < 0.85 * without, "{with} of {without}");
        assert!((with + saved.common_lines + saved.edge_starts - without).abs() < 0.1 * without, "{saved:?}");
    }
}

#[test]
fn unlike_parts_close_up_to_share_a_line_unless_one_is_kept_out() {
    let mut json = with_common_lines(order_json(json!([
        {"id": "long", "width": 900, "height": 300, "rotations": [0]},
        {"id": "short", "width": 700, "height": 300, "rotations": [0], "holes": [circle(100.0, 100.0, 60.0)]},
    ])));
    assert!(cut_soundly(&json).0.figures().saved.common_lines > 30.0);
    json["items"][1]["common_line"] = json!(false);
    assert_eq!(cut_soundly(&json).0.figures().saved.common_lines, 0.0);
}

#[test]
fn the_machine_s_row_is_the_default_and_one_that_must_pierce_shares_nothing() {
    let mut json = pads(4);
    json["machine"]["by_thickness"][0]["common_line"] = json!(true);
    assert!(nested(&order(&json)).rules.common_line);
    json["cutting"] = json!({"common_line": false});
    assert!(!nested(&order(&json)).rules.common_line);

    let mut json = with_common_lines(pads(4));
    json["machine"]["starts"] = json!("pierce");
    assert!(!cut_soundly(&json).0.rules.common_line);
}

#[test]
fn a_common_line_is_exactly_one_kerf_wide_and_at_least_40_mm_long() {
    let json = with_common_lines(pads(4));
    let beside = |x, y| edited(&json, &[pad(50.0, 50.0), pad(x, y)]).is_ok();
    assert!(beside(353.0, 50.0) && beside(353.0, 209.0) && beside(360.0, 50.0));
    assert!(!beside(352.9, 50.0) && !beside(353.1, 50.0) && !beside(353.0, 211.0));
}

#[test]
fn the_middle_of_a_block_that_was_laid_by_hand_is_cut_while_it_is_held() {
    let block: Vec<Placement> = (0..4)
        .flat_map(|row| (0..5).map(move |column| pad(20.0 + 303.0 * f64::from(column), 20.0 + 203.0 * f64::from(row))))
        .collect();
    let json = with_common_lines(pads(20));
    let whole = edited(&json, &block).unwrap();
    let shared_mm = 4.0 * 4.0 * 200.0 + 3.0 * 5.0 * 300.0;
    assert!((whole.figures.saved.common_lines / (60.0 * shared_mm / 500.0) - 1.0).abs() < 0.05);

    let holed = [&block[..7], &block[8..]].concat();
    assert!(edited(&json, &holed).unwrap().figures.saved.common_lines < whole.figures.saved.common_lines);
}

#[test]
fn without_a_machine_the_drawing_has_each_common_line_once() {
    let mut json = pads(2);
    json.as_object_mut().unwrap().remove("machine");
    json["cutting"] = json!({"kerf": 3, "gap": 7, "common_line": true});
    let order = order(&json);
    let drawing = String::from_utf8(layout_dxf(&order, &nested(&order).layouts[0], None).unwrap()).unwrap();

    let polylines = |layer: &str| {
        drawing.split("POLYLINE").filter(|rest| rest.split_whitespace().nth(1) == Some(layer)).collect::<Vec<_>>()
    };
    let vertices = |layer| polylines(layer).iter().map(|line| line.matches("VERTEX").count()).collect::<Vec<_>>();
    assert_eq!((vertices("CUT_COMMON"), vertices("CUT_OUTER")), (vec![2], vec![4, 4]));
    assert!(polylines("CUT_OUTER").iter().all(|line| line.contains(" 70\r\n0\r\n")));
}

#[test]
fn with_edge_starts_only_holes_and_the_first_part_in_a_hole_are_pierced() {
    let mut json = mixed_order();
    json["machine"]["starts"] = json!("edge");
    json["machine"]["by_thickness"][0]["edge_start_s"] = json!(2);
    let (group, strokes) = cut_soundly(&json);

    let pierces = burning::pierces(&group.layouts[0], &strokes);
    assert!((12..=14).contains(&pierces), "{pierces} for the holes of 12 blocks and a ring");
    assert!(group.figures().saved.edge_starts >= 15.0 * 6.0);
}

#[test]
fn four_torches_cut_bands_and_one_torch_the_rest() {
    let json = with_torches(pads(21));
    let (plain, _) = cut_soundly(&pads(21));
    let (banded, strokes) = cut_soundly(&json);
    assert!(seconds(&banded) < 0.5 * seconds(&plain));
    assert!((seconds(&banded) + banded.figures().saved.torches - seconds(&plain)).abs() < 0.1 * seconds(&plain));
    assert_eq!(banded.layouts[0].figures.pierces, strokes.len());

    let stops = [
        ("linuxcnc", "(MSG,TORCHES 1)\nM0\n"),
        ("eia", "M00\r\n(TORCHES 1)\r\n"),
        ("fangling", "(TORCHES 1)\r\nM00\r\n"),
        ("essi", "\r\n0\r\n3\r\nTORCHES 1\r\n4\r\n"),
    ];
    for (format, stop) in stops {
        let mut json = json.clone();
        json["machine"]["format"] = json!(format);
        let text = program(&json);
        assert!(text.contains(stop) && text.contains("TORCHES 4 AT "), "{text}");
        assert_same_path(&strokes, &if format == "essi" { reader::essi(&text) } else { reader::words(&text) }, 0.1);
    }
}

#[test]
fn torches_keep_within_the_machine_s_limits_and_are_not_set_where_that_takes_longer() {
    let mut json = with_torches(pads(20));
    json["machine"]["torches"]["least_spacing"] = json!(400);
    cut_soundly(&json);
    assert!(program(&json).contains("TORCHES 2 AT 4"));

    json["machine"]["torches"]["setup_s"] = json!(3600);
    assert!(!program(&json).contains("TORCHES"));
}

#[test]
fn a_part_that_is_moved_out_of_its_band_costs_only_its_own_team() {
    let json = with_torches(pads(12));
    let mut bands: Vec<Placement> =
        (0..12).map(|index| pad(20.0 + 330.0 * f64::from(index / 4), 20.0 + 240.0 * f64::from(index % 4))).collect();
    let whole = edited(&json, &bands).unwrap().figures.saved.torches;
    bands[11] = pad(1500.0, 100.0);
    let rest = edited(&json, &bands).unwrap().figures.saved.torches;
    assert!(0.5 * whole < rest && rest < whole, "{rest} of {whole}");
}

#[test]
fn loading_and_acceleration_are_in_the_time() {
    let mut json = pads(1);
    let at_once = seconds(&nested(&order(&json)));
    json["machine"]["load_s"] = json!(600);
    assert!((seconds(&nested(&order(&json))) - at_once - 600.0).abs() < 1e-6);

    // Each run from rest to rest loses its speed over the acceleration: 4 s for a long rapid move.
    json["machine"]["acceleration"] = json!(50);
    let lost = seconds(&nested(&order(&json))) - at_once - 600.0;
    assert!((1.0..20.0).contains(&lost), "{lost}");
}

#[test]
fn on_a_dense_plate_starts_in_kerfs_shorten_the_rapid_moves() {
    let rapid_length = |starts: &str| {
        let mut json = order_json(json!([{"id": "tile", "quantity": 500, "width": 45, "height": 35}]));
        json["machine"]["starts"] = json!(starts);
        let strokes = reader::words(&program(&json));
        let ends = strokes.iter().map(|stroke| stroke.moves[stroke.moves.len() - 1].to);
        ends.zip(&strokes[1..500]).map(|(end, next)| end.distance(next.start)).sum::<f64>()
    };
    let [pierced, linked] = ["pierce", "any"].map(rapid_length);
    assert!(linked < 0.9 * pierced, "{linked} of {pierced}");
}
