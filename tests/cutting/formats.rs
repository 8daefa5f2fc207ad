//! All formats say the same, and LinuxCNC's own interpreter takes ours.

use std::process::{Command, Stdio};
use std::{env, fs};

use geo::{Distance, Euclidean};
use rand::{RngExt, SeedableRng};

use serde_json::{Value, json};

use crate::burning::line;
use crate::reader::{self, Stroke};
use crate::shapes::Random;
use crate::{mixed_order, order_json, program};

fn in_format(mut json: Value, format: &str) -> String {
    json["machine"]["format"] = json!(format);
    program(&json)
}

pub fn assert_same_path(ours: &[Stroke], theirs: &[Stroke], resolution: f64) {
    assert_eq!(ours.len(), theirs.len());
    for (ours, theirs) in ours.iter().zip(theirs) {
        assert_eq!(ours.is_mark, theirs.is_mark);
        assert!(ours.start.distance(theirs.start) <= resolution, "{ours:?} and {theirs:?}");
        for (one, other) in [(ours, theirs), (theirs, ours)] {
            let path = line(&other.points());
            let off = line(&one.points()).points().map(|point| Euclidean.distance(&point, &path)).fold(0.0, f64::max);
            assert!(off <= 1.5 * resolution + 0.01, "{off} between {ours:?} and {theirs:?}");
        }
    }
}

#[test]
fn eia_and_essi_give_the_same_path_within_their_resolution_and_keep_its_arcs() {
    let absolute = reader::words(&program(&mixed_order()));
    let (eia, essi) =
        (reader::words(&in_format(mixed_order(), "eia")), reader::essi(&in_format(mixed_order(), "essi")));
    assert_same_path(&absolute, &eia, 0.001);
    assert_same_path(&absolute, &essi, 0.1);

    let longest = |strokes: &[Stroke]| strokes.iter().map(|stroke| stroke.moves.len()).max().unwrap();
    assert!([&absolute, &eia, &essi].iter().all(|strokes| longest(strokes) <= 12));
}

#[test]
fn every_format_gives_the_same_path_for_arcs_from_the_tiniest_to_the_flattest() {
    let mut random = Random::seed_from_u64(33);
    for _ in 0..12 {
        let (width, height) = (random.random_range(100.0..1900.0), random.random_range(100.0..400.0));
        let [flat, round] = [-5.0..-1.5, -1.0..0.0].map(|powers| 10_f64.powf(random.random_range(powers)));
        let chamfer = 10_f64.powf(random.random_range(-2.0..1.0));
        let outline = json!([
            [0, 0, flat],
            [width, 0],
            [width, height - chamfer, round],
            [width - chamfer, height, -flat],
            [0, height]
        ]);
        let mut json =
            order_json(json!([{"id": "bar", "quantity": 2, "outline": outline, "marks": [[[20, 20, 3], [30, 20]]]}]));
        json["machine"]["starts"] = json!("pierce");
        json["machine"]["by_thickness"][0]["kerf"] = json!(random.random_range(0.2..4.0));

        let absolute = reader::words(&program(&json));
        for format in ["qtplasmac", "eia", "fangling"] {
            let text = in_format(json.clone(), format);
            assert_same_path(&absolute, &reader::words(&text), 0.001);
            let centres = text.split_whitespace().filter_map(|word| word.strip_prefix(['I', 'J'])?.parse::<f64>().ok());
            assert!(centres.into_iter().all(|centre| centre.abs() < 1e5), "{text}");
        }
        assert_same_path(&absolute, &reader::essi(&in_format(json, "essi")), 0.1);
    }
}

#[test]
fn thousands_of_increments_gather_no_error() {
    let corner = |step: u32| {
        let (sine, cosine) = (f64::from(step) * std::f64::consts::TAU / 700.0).sin_cos();
        let tooth = f64::from(step % 2) * 0.3;
        json!([(300.049 + tooth) * cosine, (200.049 + tooth) * sine])
    };
    let json = order_json(json!([{"id": "oval", "quantity": 4, "outline": (0..700).map(corner).collect::<Vec<_>>()}]));
    let (absolute, essi) = (reader::words(&program(&json)), reader::essi(&in_format(json, "essi")));
    assert!(essi.iter().map(|stroke| stroke.moves.len()).sum::<usize>() > 2500);
    assert_same_path(&absolute, &essi, 0.1);
}

#[test]
fn a_name_cannot_leave_its_comment() {
    let named = |id: &str| order_json(json!([{"id": id, "width": 100, "height": 100}]));
    let hostile = format!("MSG,é)\nG0 X9 M3;%\r\n4\n+5+5\n({}", "x".repeat(150));
    for format in ["linuxcnc", "qtplasmac", "eia", "fangling", "essi"] {
        let (plain, other) = (in_format(named("pad"), format), in_format(named(&hostile), format));
        let differing: Vec<_> = plain.lines().zip(other.lines()).filter(|(plain, other)| plain != other).collect();
        let [(_, comment)] = differing[..] else { panic!("{differing:?}") };

        let text = comment.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(comment);
        assert!(text.starts_with("PART MSG_E__G0 X9") && text.len() <= 72, "{comment}");
        assert!(text.chars().all(|letter| letter.is_ascii_alphanumeric() || " ._".contains(letter)), "{comment}");
    }
}

#[test]
fn a_machines_own_lines_replace_the_usual_ones_and_the_modes_stay() {
    let mut json = order_json(json!([{"id": "pad", "width": 100, "height": 100}]));
    json["machine"]["lines"] = json!({"start": ["%", "G54"], "end": ["M30", "%"], "torch_off": ["M5 $0"],
        "torch_on": ["G38.2 Z-50 F300", "M3 $0 S1", "G4 P{pierce_s}"]});
    let text = program(&json);
    assert!(
        text.starts_with("%\nG54\n") && text.contains("\nG17 G21 G40 G90") && text.ends_with("M5 $0\nM30\n%\n"),
        "{text}"
    );
    assert!(text.contains("G38.2 Z-50 F300\nM3 $0 S1\nG4 P8\nF500\n") && !text.contains("M3 S1"), "{text}");
}

#[test]
fn linuxcnc_runs_our_programs_along_the_path_that_we_mean() {
    let mut with_lines = mixed_order();
    with_lines["machine"]["lead"] = json!("line");
    with_lines["items"][0]["id"] = json!("MSG,(a) ; %");
    with_lines["machine"]["by_thickness"][0]["kerf"] = json!(0.2);
    with_lines["cutting"] = json!({"margin": 0});

    for json in [mixed_order(), with_lines] {
        let (folder, text) = (tempfile::tempdir().unwrap(), program(&json));
        for (name, text) in [("tools", "T0 P1\nT1 P2\n"), ("variables", ""), ("plate.ngc", &text)] {
            fs::write(folder.path().join(name), text).unwrap();
        }
        let mut interpreter = Command::new("rs274");
        interpreter.args(["-t", "tools", "-v", "variables", "-g", "plate.ngc"]).stdin(Stdio::null());
        let Ok(output) = interpreter.current_dir(folder.path()).env("HOME", folder.path()).output() else {
            assert!(env::var_os("PLATENEST_REQUIRE_RS274").is_none(), "install linuxcnc-uspace");
            return eprintln!("LEFT OUT: rs274 is not installed");
        };

        let calls = String::from_utf8_lossy(&output.stdout);
        assert!(
            calls.contains("PROGRAM_END") && !calls.contains("MESSAGE"),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        assert_same_path(&reader::words(&text), &reader::calls(&calls), 0.001);
    }
}
