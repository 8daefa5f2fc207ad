//! Each control gets the words that its manual asks for.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use platenest::export::layout_program;
use serde_json::{Value, json};

use crate::{burning, cut_soundly, mixed_order, nested, order, program, reader};

const FILTER: &str = "/usr/bin/qtplasmac_gcode";

/// With marks, a leftover, and holes of 26 mm that are cut slowly.
fn on_plasma(format: &str) -> Value {
    let mut json = mixed_order();
    json["machine"]["format"] = json!(format);
    json["machine"]["by_thickness"][0] = json!({"up_to": 25, "kerf": 3, "gap": 7, "margin": 15, "speed": 1000,
        "pierce_clearance": 10, "least_hole": 20, "hole_speed": 600, "slow_hole": 32});
    json
}

#[test]
fn qtplasmac_starts_each_cut_in_solid_steel_and_marks_with_its_scribe() {
    let json = on_plasma("qtplasmac");
    let (group, strokes) = cut_soundly(&json);
    assert!(!group.layouts[0].leftovers.is_empty());
    let plate = group.layouts[0].plate.shape.bounds().grown(-1.0);
    assert!(strokes.iter().all(|stroke| plate.contains(stroke.start)));

    let text = program(&json);
    assert!(text.starts_with("G21 G40 G49 G64 P0.1 G80 G90 G92.1 G94 G97\nM52 P1\n"), "{text}");
    assert_eq!(text.matches("M3 $1 S1").count(), strokes.iter().filter(|stroke| stroke.is_mark).count());
    assert_eq!(text.matches("M3 $0 S1\nM62 P2\nM67 E3 Q60\n").count(), 12);
    assert!(text.lines().filter(|line| line.starts_with('F')).all(|line| line.contains("cut-feed-rate")));
}

#[test]
fn qtplasmacs_own_filter_has_no_warning_for_us_and_one_for_a_plain_program() {
    if !Path::new(FILTER).exists() {
        assert!(env::var_os("PLATENEST_REQUIRE_RS274").is_none(), "install linuxcnc-uspace");
        return eprintln!("LEFT OUT: qtplasmac_gcode is not installed");
    }
    let complaint = |format: &str| {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("plate.ngc"), program(&on_plasma(format))).unwrap();
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cutting/qtplasmac_filter.py");
        let output = Command::new("python3").args([script, FILTER, "plate.ngc"]).current_dir(&folder).output().unwrap();
        (!output.status.success()).then(|| String::from_utf8_lossy(&output.stderr).into_owned())
    };
    assert_eq!(complaint("qtplasmac"), None);
    assert!(complaint("linuxcnc").unwrap().contains("does not match Material"));
}

#[test]
fn fangling_gets_its_zero_and_one_code_to_a_line_with_the_speed_on_a_move() {
    let text = program(&on_plasma("fangling"));
    assert!(text.contains("G92 X0 Y0\r\n") && text.ends_with("M02\r\n") && text.contains(" F600\r\n"), "{text}");
    for line in text.lines().filter(|line| !line.starts_with('(')) {
        assert!(line.starts_with(['G', 'M']) && line.matches(['G', 'M']).count() == 1, "{line}");
    }
}

#[test]
fn gas_and_plasma_are_switched_differently() {
    let (eia, essi) = (program(&on_plasma("eia")), program(&on_plasma("essi")));
    assert!(eia.contains("M36 T3\r\n") && eia.contains("M07\r\nM50\r\nF600\r\n") && !eia.contains("M11"), "{eia}");
    assert!(essi.contains("\n71\r\n81\r\n") && essi.contains("\n53\r\n48\r\n39+600") && !essi.contains("\n7\r"));

    let mut on_gas = mixed_order();
    on_gas["machine"]["format"] = json!("essi");
    assert!(program(&on_gas).contains("\n7\r\n39+500"));
}

#[test]
fn a_small_hole_is_cut_slowly_from_its_centre_and_takes_longer() {
    let json = on_plasma("linuxcnc");
    let (group, strokes) = cut_soundly(&json);
    let is_from_centre = |stroke: &&reader::Stroke| {
        let radii = stroke.moves.iter().map(|step| step.to.distance(stroke.start));
        !stroke.is_mark && radii.into_iter().all(|radius| (radius - 11.5).abs() < 0.02)
    };
    assert_eq!((strokes.iter().filter(is_from_centre).count(), program(&json).matches("F600\n").count()), (12, 12));

    let mut fast = json;
    fast["machine"]["by_thickness"][0]["hole_speed"] = json!(1000);
    assert!(group.layouts[0].cutting_s.unwrap() > nested(&order(&fast)).layouts[0].cutting_s.unwrap() + 30.0);
}

#[test]
fn a_machine_that_should_pierce_seldom_does() {
    let pierces = |starts: &str| {
        let mut json = on_plasma("linuxcnc");
        json["machine"]["starts"] = json!(starts);
        let (group, strokes) = cut_soundly(&json);
        burning::pierces(&group.layouts[0], &strokes)
    };
    let [pierce, any, edge] = ["pierce", "any", "edge"].map(pierces);
    assert!(pierce > any && any > edge, "{pierce}, {any}, {edge}");
}

#[test]
fn a_shop_adapts_the_marker_and_the_small_holes() {
    let mut json = on_plasma("eia");
    json["machine"]["lines"] =
        json!({"marks_start": ["M11"], "marks_end": ["M12"], "hole_start": ["M38"], "hole_end": ["M39"]});
    let order = order(&json);
    let text = layout_program(&order, &nested(&order).layouts[0]).unwrap();
    assert!(text.contains("M11") && text.contains("M38") && !text.contains("M36") && !text.contains("M50"), "{text}");
}
