//! Seeded random parts on random machines give a sound program, and a warning for each part that loses a feature.
//!
//! `PLATENEST_RANDOM_PROGRAMS=0..5000` draws others. An order that fails is left in `target/tmp`.

use platenest::documents::rings_of;
use platenest::export::layout_program;
use platenest::geometry::{Point, Ring, Shape, Vertex};
use platenest::planning::StockLeftover;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::rules::in_stock;
use crate::shapes::{Random, any_shape, ring, star};
use crate::{burning, nested_with, order, order_json, reader};

/// Seeds with a wall of a tenth of a millimetre, an island amid kerfs that join, tiny arcs on spikes, a lead that
/// grazes the plate's edge, a sliver on that edge, a tab that shaves its outline, and drops beside crop lines that need
/// more room.
const RARE: [u64; 7] = [101, 120, 151, 366, 523, 863, 1140];

/// Slots from far under the kerf to over it, some with a chamber behind them.
fn comb(random: &mut Random, size: f64, kerf: f64) -> Option<Shape> {
    let mut points = vec![(0.0, size), (0.0, 0.0)];
    for slot in 1..4 {
        let (x, depth) = (size * f64::from(slot) / 4.0, size * random.random_range(0.05..0.4));
        let half = (kerf * [0.1, 0.5, 0.999, 1.0, 1.001, 1.5].choose(random)?).max(0.01) / 2.0;
        let chamber = if random.random_bool(0.4) { size * 0.11 } else { half };
        let side = [(half, 0.0), (half, depth), (chamber, depth), (chamber, depth + 2.0 * chamber)];
        points.extend(
            side.iter().map(|&(aside, y)| (x - aside, y)).chain(side.iter().rev().map(|&(aside, y)| (x + aside, y))),
        );
    }
    points.extend([(size, 0.0), (size, size)]);
    Shape::new(ring(&points), Vec::new()).ok()
}

/// Each corner is cut off by an arc that is far smaller than a kerf, and bows either way.
fn with_tiny_arcs(random: &mut Random, outline: &Ring) -> Ring {
    let nibbled = |edge: platenest::geometry::Edge| {
        let step = (edge.end - edge.start).unit() * 10_f64.powf(random.random_range(-3.0..0.3));
        [Vertex::from(edge.start + step), Vertex { point: edge.end - step, bulge: random.random_range(-0.5..0.5) }]
    };
    Ring { vertices: outline.edges().flat_map(nibbled).collect() }
}

fn awkward_shape(random: &mut Random, kerf: f64) -> Shape {
    loop {
        let (size, points) = (random.random_range(40.0..400.0), random.random_range(4..14));
        let spiky = star(random, size, points, 0.9);
        let shape = match random.random_range(0..7) {
            0 => comb(random, size, kerf),
            1 => Shape::new(with_tiny_arcs(random, &spiky), Vec::new()).ok(),
            2 => Shape::new(Ring::circle(Point::default(), size * 0.6), vec![with_tiny_arcs(random, &spiky)]).ok(),
            3 => Shape::new(spiky, Vec::new()).ok(),
            _ => Some(any_shape(random, size)),
        };
        if let Some(shape) = shape {
            return shape;
        }
    }
}

fn random_order(random: &mut Random) -> Value {
    let mut pick = |values: &[f64]| *values.choose(random).unwrap();
    let row = json!({"up_to": 25, "speed": 500, "kerf": pick(&[0.2, 1.5, 3.0, 6.0]), "gap": pick(&[0.0, 2.0, 7.0, 30.0]),
        "margin": pick(&[0.0, 8.0, 15.0]), "pierce_clearance": pick(&[0.0, 5.0, 12.0, 30.0]), "least_hole": pick(&[0.0, 20.0])});
    let item = |number: u32| {
        let (outline, holes) = rings_of(&awkward_shape(random, row["kerf"].as_f64().unwrap()));
        let rotations = [json!([0, 90, 180, 270]), json!([17, 200])].choose(random).cloned();
        json!({"id": format!("part-{number}"), "outline": outline, "holes": holes, "rotations": rotations,
            "quantity": random.random_range(1..6), "mirror": random.random_bool(0.5)})
    };

    let mut json = order_json((0..3).map(item).collect());
    json["machine"]["by_thickness"] = json!([row]);
    json["machine"]["lead"] = json!(["arc", "line"].choose(random));
    json["plates"][0]["width"] = json!(1300);
    json["plates"][0]["height"] = json!(800);
    json["leftovers"] = json!({"min_width": 120, "min_height": 120});
    json
}

/// The same, on a machine that is particular about its starts, slows down in holes and marks names.
fn particular_order(random: &mut Random) -> Value {
    let mut json = random_order(random);
    json["machine"]["starts"] = json!(["pierce", "pierce", "edge"].choose(random));
    json["machine"]["mark_names"] = json!(true);
    json["machine"]["by_thickness"][0]["slow_hole"] = json!(80);
    json
}

/// Rectangles, gussets and trapezoids, which have straight edges to share, beside a part of any shape.
fn structural_order(random: &mut Random) -> Value {
    let mut json = random_order(random);
    for item in json["items"].as_array_mut().unwrap().iter_mut().skip(1) {
        let [width, height] = [60.0..260.0, 50.0..170.0].map(|sides| random.random_range(sides));
        let top = width * [0.0, 0.1, 0.6, 1.0].choose(random).unwrap();
        item["outline"] = json!([[0, 0], [width, 0], [top, height], [0, height]]);
        item["holes"] = json!([]);
        item["quantity"] = json!(random.random_range(2..10));
    }
    json
}

fn with_common_lines(random: &mut Random) -> Value {
    let mut json = structural_order(random);
    json["cutting"] = json!({"common_line": true});
    json["machine"]["starts"] = json!(["any", "edge"].choose(random));
    json
}

fn in_chains(random: &mut Random) -> Value {
    let mut json = random_order(random);
    json["machine"]["starts"] = json!("edge");
    json
}

fn in_bands(random: &mut Random) -> Value {
    let mut json = if random.random_bool(0.5) { structural_order(random) } else { with_common_lines(random) };
    json["machine"]["torches"] = json!({"count": random.random_range(2..5), "least_spacing": 100, "setup_s": 10});
    json["solver"]["charges"] = json!({"hour": 5});
    json
}

/// Every other order is nested on an L-shaped leftover first.
fn stock(seed: u64) -> Vec<StockLeftover> {
    let corners = [(0.0, 0.0), (1100.0, 0.0), (1100.0, 350.0), (450.0, 350.0), (450.0, 700.0), (0.0, 700.0)];
    let shape = Shape::new(ring(&corners), Vec::new()).unwrap();
    Vec::from_iter((seed % 2 == 1).then(|| in_stock(shape)))
}

fn faults(seed: u64, draw: fn(&mut Random) -> Value, stock: &[StockLeftover]) -> Vec<String> {
    println!("seed {seed}");
    let mut json = draw(&mut Random::seed_from_u64(seed));
    let (in_words, clearance) =
        (order(&json), json["machine"]["by_thickness"][0]["pierce_clearance"].as_f64().unwrap());
    let group = nested_with(&in_words, stock);
    let in_others = ["eia", "fangling", "essi"].map(|format| {
        json["machine"]["format"] = json!(format);
        (format, order(&json))
    });
    let of_cuts =
        || group.warnings.iter().filter(|warning| !["not_marked", "thin_web"].contains(&warning.code.as_str()));
    let is_named = |id: &str| of_cuts().any(|warning| warning.detail.to_string().contains(&format!("\"{id}\"")));

    let mut faults = Vec::new();
    for layout in &group.layouts {
        for (format, order) in &in_others {
            faults.extend(layout_program(order, layout).err().map(|error| format!("{format}: {error}")));
        }
        match layout_program(&in_words, layout) {
            Err(error) => faults.push(error.to_string()),
            Ok(text) => {
                let found = burning::faults(&in_words, &group, layout, &reader::words(&text), clearance);
                let warned = layout.placements.iter().enumerate().filter(|(_, placed)| is_named(&placed.item_id));
                let foretold: Vec<String> = warned.map(|(index, _)| format!("body {index} is not cut free")).collect();
                faults.extend(found.into_iter().filter(|fault| !foretold.contains(fault)));
            }
        }
    }
    if !faults.is_empty() {
        std::fs::write(format!("{}/program-{seed}.json", env!("CARGO_TARGET_TMPDIR")), json.to_string()).unwrap();
    }
    faults.iter().take(2).map(|fault| format!("seed {seed}, {}: {fault}", json["machine"]["by_thickness"][0])).collect()
}

fn seeds() -> std::ops::Range<u64> {
    let range = std::env::var("PLATENEST_RANDOM_PROGRAMS").unwrap_or_else(|_| "0..25".into());
    let (first, end) = range.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn random_parts_are_cut_soundly_or_named() {
    let faults: Vec<String> = seeds().chain(RARE).flat_map(|seed| faults(seed, random_order, &[])).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn so_they_are_with_other_starts_slow_holes_and_names() {
    let faults: Vec<String> = seeds().flat_map(|seed| faults(seed, particular_order, &[])).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn assert_sound_on_plates_and_leftovers(draw: fn(&mut Random) -> Value) {
    let faults: Vec<String> = seeds().flat_map(|seed| faults(seed, draw, &stock(seed))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn so_they_are_in_clusters() {
    assert_sound_on_plates_and_leftovers(with_common_lines);
}

#[test]
fn so_they_are_in_chains() {
    assert_sound_on_plates_and_leftovers(in_chains);
}

#[test]
fn so_they_are_in_bands() {
    assert_sound_on_plates_and_leftovers(in_bands);
}
