//! A plate shop's batches, drawn from a seed.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use serde_json::{Value, json};

/// An order of so many item types, on plates 2,440 mm high.
pub fn batch(seed: u64, lines: usize) -> Value {
    let random = &mut Random::seed_from_u64(seed);
    let item = |line: usize| {
        let (mut item, most) = part(random);
        item["id"] = json!(format!("line-{line}"));
        item["quantity"] = json!(random.random_range(1..=most));
        item["thickness"] = json!(19);
        item
    };
    let items: Vec<Value> = (0..lines).map(item).collect();

    let widths = *[&[6000][..], &[12_000], &[6000, 12_000]].choose(random).unwrap_or(&&[][..]);
    let plate = |width: &u32| json!({"id": format!("plate-{width}"), "thickness": 19, "width": width, "height": 2440});
    json!({
        "items": items,
        "plates": widths.iter().map(plate).collect::<Vec<_>>(),
        "cutting": {"kerf": 3, "gap": 7, "margin": 15},
        "leftovers": {"min_width": 300, "min_height": 300},
    })
}

/// A shape, and the most copies that a line orders of it.
fn part(random: &mut Random) -> (Value, u32) {
    let sort = random.random_range(0..12);
    let mut size = |least: u32, most: u32| f64::from(random.random_range(least..most));
    match sort {
        0..3 => (json!({"width": size(200, 700), "height": size(100, 550)}), 10),
        3..6 => (gusset(size(150, 600), size(150, 450)), 16),
        6..8 => (flange(size(300, 1000), size(60, 130)), 4),
        8 => (lug(size(150, 320), size(100, 220)), 8),
        9 => (bracket(size(300, 800), size(300, 600), size(80, 160)), 8),
        10 => (json!({"width": size(1500, 5000), "height": size(100, 300)}), 4),
        _ => (web(size(2000, 4500), size(450, 800)), 2),
    }
}

fn gusset(width: f64, height: f64) -> Value {
    json!({"outline": [[0, 0], [width, 0], [width, 30], [30, height], [0, height]]})
}

fn flange(diameter: f64, rim: f64) -> Value {
    let radius = diameter / 2.0 - rim;
    json!({"diameter": diameter, "holes": [[[-radius, 0, 1], [radius, 0, 1]]]})
}

fn lug(width: f64, height: f64) -> Value {
    json!({"outline": [[0, 0], [width, 0], [width, height, 1], [0, height]]})
}

fn bracket(width: f64, height: f64, leg: f64) -> Value {
    json!({"outline": [[0, 0], [width, 0], [width, leg], [leg, leg], [leg, height], [0, height]]})
}

fn web(length: f64, depth: f64) -> Value {
    json!({"outline": [[0, 0], [length, 0], [length, depth / 2.0], [0, depth]], "mirror": true})
}
