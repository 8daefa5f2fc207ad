//! What a machine asks of a plan, and of the path.

use platenest::documents::{OrderContext, read_order};
use platenest::export::layout_program;
use platenest::geometry::{Point, Ring, Shape};
use platenest::nesting::UnplacedReason;
use platenest::planning::{Grade, StockLeftover};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::reader::{self, Stroke};
use crate::{burning, circle, codes, cut_soundly, mixed_order, nested, nested_with, order, order_json, program};

fn pads(quantity: u32, width: u32, height: u32) -> Value {
    order_json(json!([{"id": "pad", "quantity": quantity, "width": width, "height": height}]))
}

pub fn in_stock(shape: Shape) -> StockLeftover {
    StockLeftover {
        id: Uuid::now_v7(),
        grade: Grade::new(20.0, None),
        shape,
        owner: None,
        rolling: None,
        density: None,
    }
}

fn refusal(json: &Value) -> String {
    read_order(json.to_string().as_bytes(), &OrderContext::default()).unwrap_err().to_string()
}

fn area(stroke: &Stroke) -> f64 {
    Ring::polygon(stroke.points()).signed_area()
}

#[test]
fn marks_come_first_and_crop_lines_last_and_each_part_lies_right_of_its_cut() {
    let (group, strokes) = cut_soundly(&mixed_order());
    assert_eq!(codes(&group.warnings), ["small_hole"]);

    // Each block has a line, and a cross for the drill.
    let (marks, cuts) = strokes.split_at(12 * 3);
    assert!(marks.iter().all(|stroke| stroke.is_mark) && cuts.iter().all(|stroke| !stroke.is_mark));
    let (contours, crops) = cuts.split_at(16 + 13);
    let clockwise = contours.iter().filter(|stroke| area(stroke) < 0.0).count();
    assert_eq!((clockwise, crops.len()), (16, group.layouts[0].crop_lines.len()));

    let ring_hole = contours.iter().find(|stroke| area(stroke) > 100_000.0).unwrap();
    let room = Ring::polygon(ring_hole.points()).bounds();
    assert!(contours.iter().any(|stroke| area(stroke) < 0.0 && room.contains(stroke.start)), "no part is in the ring");
    assert!(!crops.is_empty());
}

#[test]
fn blocks_that_would_leave_no_scrap_get_room_to_pierce_also_on_thick_plate_whose_kerfs_join() {
    for (kerf, gap, clearance) in [(3, 7, 12), (10, 6, 40), (2, 0, 6), (1, 30, 5), (0, 4, 0)] {
        let mut json = pads(30, 170, 140);
        json["machine"]["by_thickness"][0]["pierce_clearance"] = json!(clearance);
        json["machine"]["by_thickness"][0]["kerf"] = json!(kerf);
        json["cutting"] = json!({"gap": gap});
        let (group, _) = cut_soundly(&json);
        assert_eq!((group.layouts.len(), group.unplaced.len()), (1, 0));
    }
}

#[test]
fn a_part_that_spans_its_plate_is_entered_from_the_edge() {
    let mut json = pads(1, 1990, 990);
    json["cutting"] = json!({"margin": 5});
    let (_, strokes) = cut_soundly(&json);
    let plate = Shape::rectangle(2000.0, 1000.0).bounds();
    assert!(!plate.contains(strokes[0].start) && plate.grown(0.3).contains(strokes[0].start), "{:?}", strokes[0]);
}

#[test]
fn the_drop_of_a_hole_is_kept_without_its_pierce_whether_or_not_parts_lie_in_it() {
    for small_parts in [0, 1] {
        let frame = json!({"id": "frame", "width": 1960, "height": 960, "holes": [[[60, 60], [1900, 60], [1900, 900], [60, 900]]]});
        let pad = json!({"id": "pad", "width": 300, "height": 300});
        let (group, _) = cut_soundly(&order_json(json!([frame, pad][..=small_parts])));
        assert!(group.layouts.len() == 1 && group.figures().leftovers_area > 1e6, "{:?}", group.figures());
    }
}

#[test]
fn nothing_lies_behind_a_neck_across_which_the_parts_own_kerfs_join() {
    for (neck, plates) in [(5, 2), (8, 1)] {
        let outline = json!([
            [0, 0],
            [900, 0],
            [900, 60],
            [60, 60],
            [60, 900],
            [1900, 900],
            [1900, 60],
            [900 + neck, 60],
            [900 + neck, 0],
            [1945, 0],
            [1945, 945],
            [0, 945]
        ]);
        let items = json!([{"id": "clamp", "outline": outline}, {"id": "pad", "width": 300, "height": 300}]);
        assert_eq!(cut_soundly(&order_json(items)).0.layouts.len(), plates);
    }
}

#[test]
fn leads_are_arcs_or_lines_as_the_machine_says() {
    for (lead, is_arc) in [("arc", true), ("line", false)] {
        let mut json = pads(1, 300, 300);
        json["machine"]["lead"] = json!(lead);
        json["cutting"] = json!({"margin": 50, "gap": 50});
        let moves = &cut_soundly(&json).1[0].moves;
        let [lead_in, .., closing, lead_out] = moves[..] else { panic!("{moves:?}") };
        assert_eq!((lead_in.arc.is_some(), lead_out.arc.is_some(), lead_in.to), (is_arc, is_arc, closing.to));
    }
}

#[test]
fn the_order_replaces_the_machines_gap_and_margin_and_its_kerf_only_widens_the_spacing() {
    for (cutting, expected) in [
        (json!(null), [3.0, 10.0, 15.0]),
        (json!({"gap": 9}), [3.0, 12.0, 15.0]),
        (json!({"kerf_per_thickness": 0.1, "margin": 0}), [3.0, 10.0, 0.0]),
        (json!({"by_thickness": [{"thickness": 20, "kerf": 4}]}), [3.0, 11.0, 15.0]),
    ] {
        let mut json = pads(1, 100, 100);
        json["cutting"] = cutting;
        let found = order(&json).subproblems()[0].rules.first();
        assert_eq!([found.kerf, found.spacing, found.margin], expected);
    }
}

#[test]
fn the_thinnest_row_that_is_thick_enough_applies_however_the_rows_are_listed() {
    let row = |up_to: f64, kerf: f64| json!({"up_to": up_to, "kerf": kerf, "gap": 5, "speed": 400});
    let mut json = pads(2, 100, 100);
    json["machine"]["by_thickness"] = json!([row(50.0, 4.0), row(19.9, 1.0), row(20.0, 2.0)]);
    assert_eq!(order(&json).subproblems()[0].rules.first().kerf, 2.0);

    json["machine"]["by_thickness"] = json!([row(19.9, 1.0)]);
    let group = nested(&order(&json));
    assert_eq!((group.layouts.len(), group.unplaced[0].reason), (0, UnplacedReason::NoMachine));

    // With clearances of its own, the order is nested for another table.
    json["cutting"] = json!({"kerf": 3});
    let order = order(&json);
    let group = nested(&order);
    assert_eq!([codes(&order.warnings()), codes(&group.warnings)], [["no_machine_row"]; 2]);
    assert!(layout_program(&order, &group.layouts[0]).unwrap_err().to_string().contains("no row for 20 mm"));
}

#[test]
fn nothing_is_taken_that_the_bed_cannot_hold() {
    let mut json = pads(1, 900, 900);
    json["plates"][0]["cost"] = json!(900);
    json["plates"]
        .as_array_mut()
        .unwrap()
        .push(json!({"id": "long", "thickness": 20, "width": 3001, "height": 1000, "cost": 1}));
    let leftover = |width, height| in_stock(Shape::rectangle(width, height));
    let taken = |stock: &[StockLeftover]| nested_with(&order(&json), stock).layouts[0].plate.shape.bounds().max;

    assert_eq!(taken(&[leftover(1501.0, 1501.0)]), Point::new(2000.0, 1000.0));
    assert_eq!(taken(&[leftover(1000.0, 1501.0)]), Point::new(1501.0, 1000.0), "it is turned");
    assert_eq!(taken(&[leftover(1000.0, 1500.0)]), Point::new(1000.0, 1500.0));
    assert_eq!(codes(&order(&json).warnings()), ["beyond_bed"]);

    json["plates"].as_array_mut().unwrap().remove(0);
    assert!(refusal(&json).starts_with("/plates/0: the machine's bed of 3000 × 1500 mm holds no plate of 20 mm"));
}

#[test]
fn an_odd_leftover_with_a_defect_is_cut_and_cropped() {
    let corners = [(0.0, 0.0), (1900.0, 0.0), (1700.0, 500.0), (900.0, 500.0), (900.0, 1200.0), (0.0, 1000.0)];
    let outline = Ring::polygon(corners.map(|(x, y)| Point::new(x, y)));
    let shape = Shape::new(outline, vec![Ring::circle(Point::new(300.0, 300.0), 40.0)]).unwrap();
    let order = order(&pads(7, 240, 200));
    let group = nested_with(&order, &[in_stock(shape)]);

    let layout = &group.layouts[0];
    assert!(layout.plate.leftover_id.is_some() && !layout.leftovers.is_empty());
    let strokes = reader::words(&layout_program(&order, layout).unwrap());
    assert_eq!(burning::faults(&order, &group, layout, &strokes, 12.0), [""; 0]);
}

#[test]
fn what_will_not_be_cut_as_drawn_is_named() {
    let with_hole = |diameter| json!({"width": 200, "height": 200, "holes": [circle(100.0, 100.0, diameter)]});
    let with_slot = |width: f64| json!({"outline": [[0, 0], [200, 0], [200, 200], [100.0 + width, 200], [100.0 + width, 150], [100, 150], [100, 200], [0, 200]]});
    for (mut item, expected, cuts) in [
        (with_hole(19.9), &["small_hole"][..], 1),
        (with_hole(23.9), &["narrow_hole"], 1),
        (with_hole(24.0), &[], 2),
        (with_slot(3.0), &["narrow_slot"], 1),
        (with_slot(3.1), &[], 1),
    ] {
        item["id"] = json!("P-7");
        let mut json = order_json(json!([item]));
        json["leftovers"] = json!({"min_width": 5000});
        let (group, strokes) = cut_soundly(&json);
        assert_eq!((codes(&group.warnings), &order(&json).warnings()), (expected.to_vec(), &group.warnings), "{item}");
        assert!(group.warnings.iter().all(|warning| warning.detail.to_string().contains("\"P-7\"")));
        assert_eq!(strokes.iter().filter(|stroke| !stroke.is_mark).count(), cuts, "{item}");
    }
}

#[test]
fn without_a_machine_touching_parts_on_real_plate_and_holes_under_the_kerf_are_warned_of() {
    let mut json = order_json(
        json!([{"id": "pad", "quantity": 2, "width": 99, "height": 99, "holes": [circle(50.0, 50.0, 2.5)]}]),
    );
    json["machine"] = Value::Null;
    assert_eq!(codes(&order(&json).warnings()), ["no_spacing"]);
    json["plates"][0]["width"] = json!(999);
    json["plates"][0]["height"] = json!(999);
    assert_eq!(codes(&order(&json).warnings()), [""; 0]);
    json["cutting"] = json!({"kerf": 3});
    assert_eq!(codes(&order(&json).warnings()), ["small_hole"]);
}

#[test]
fn the_time_is_that_of_the_program_and_the_items_share_all_of_it() {
    let (mut seconds, mut at) = (0.0, Point::default());
    for stroke in reader::words(&program(&mixed_order())) {
        let points = stroke.points();
        let length: f64 = points.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
        seconds += at.distance(stroke.start) / 200.0 + length * 60.0 / 500.0 + if stroke.is_mark { 0.0 } else { 8.0 };
        at = points[points.len() - 1];
    }

    let group = nested(&order(&mixed_order()));
    let of_items: f64 = group.shares.iter().map(|share| share.cutting_s.unwrap()).sum();
    assert!(
        (group.layouts[0].cutting_s.unwrap() - seconds).abs() < 0.5 && (of_items - seconds).abs() < 0.5,
        "{seconds}"
    );
}

#[test]
fn a_machines_faults_name_their_fields() {
    let mut json = pads(1, 100, 100);
    json["machine"]["format"] = json!("esi");
    json["machine"]["lines"] = json!({"torch_on": ["M3\nM5", "G4 P{pierce}"], "torch_off": []});
    json["machine"]["by_thickness"][0]["speed"] = json!(0.5);
    json["machine"]["by_thickness"][0]["kerf"] = Value::Null;
    let text = refusal(&json);
    for place in [
        "format",
        "by_thickness/0/speed",
        "by_thickness/0/kerf",
        "lines/torch_on/0",
        "lines/torch_on/1",
        "lines/torch_off",
    ] {
        assert!(text.contains(&format!("/machine/{place}: ")), "{text}");
    }

    json["machine"] = json!("oxy-1");
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("order.json"), json.to_string()).unwrap();
    let mut solve = std::process::Command::new(env!("CARGO_BIN_EXE_platenest"));
    let said = solve.args(["solve", "order.json"]).current_dir(folder.path()).output().unwrap().stderr;
    assert!(String::from_utf8_lossy(&said).contains("/machine: only a server has stored machines"));
}

#[test]
fn the_example_machines_cut_the_example_order() {
    for machine in
        [include_str!("../../examples/machines/oxy-fuel.json"), include_str!("../../examples/machines/plasma.json")]
    {
        let mut json: Value = serde_json::from_str(include_str!("../../examples/order.json")).unwrap();
        (json["machine"], json["cutting"]) = (serde_json::from_str(machine).unwrap(), Value::Null);
        json["solver"] = json!({"algorithm": "bottom-left", "time_limit_s": 600});
        assert!(machine.contains("Starting values") && program(&json).lines().count() > 100);
    }
}
