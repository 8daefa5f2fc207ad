//! How short the rapid moves are.
//!
//! `cargo bench --bench cutting`.

#[path = "quality/batches.rs"]
mod batches;
#[path = "../tests/cutting/reader.rs"]
#[allow(dead_code)]
mod reader;

use platenest::documents::{OrderContext, read_order};
use platenest::export::layout_program;
use platenest::geometry::{Point, Ring};
use platenest::nesting::Solution;
use platenest::planning::{Layout, Order, Resources, Solver};
use serde_json::{Value, json};

fn nested(mut json: Value) -> (Order, Vec<Layout>) {
    json["machine"] = json!({"format": "linuxcnc", "by_thickness": [
        {"up_to": 25, "kerf": 3, "gap": 7, "margin": 15, "speed": 500, "pierce_clearance": 12, "least_hole": 20}]});
    json["solver"] = json!({"time_limit_s": 2, "seed": 1});
    let order = read_order(json.to_string().as_bytes(), &OrderContext::default()).unwrap().order;
    let solver = Solver::new(order.subproblems().remove(0), &[], Resources::default());
    let layouts = solver.solve(&|| false, &|_: &Solution| {}).unwrap().remove(0).layouts;
    (order, layouts)
}

/// Gussets, and pads with one hole, on one plate.
fn many_contours(contours: usize) -> Value {
    let side = 150.0 * (contours as f64).sqrt();
    json!({"plates": [{"id": "plate", "thickness": 19, "width": 1.4 * side, "height": side / 2.0}], "items": [
        {"id": "gusset", "thickness": 19, "quantity": contours / 2, "outline": [[0, 0], [130, 0], [130, 20], [20, 110], [0, 110]]},
        {"id": "pad", "thickness": 19, "quantity": contours / 4, "width": 120, "height": 90, "holes": [[[47, 45, 1], [73, 45, 1]]]},
    ]})
}

/// Up to the last contour's start. The crop lines are the same in any order.
fn rapid_travel(program: &str, contours: usize) -> f64 {
    let mut at = Point::default();
    let strokes = reader::words(program).into_iter().take(contours);
    strokes
        .map(|stroke| std::mem::replace(&mut at, stroke.moves[stroke.moves.len() - 1].to).distance(stroke.start))
        .sum()
}

/// Each contour starts at its first vertex, and the nearest comes next of those that have nothing uncut inside them.
fn nearest_neighbour_travel(order: &Order, layout: &Layout) -> f64 {
    let items = order.items_by_id();
    let shapes: Vec<_> =
        layout.placements.iter().map(|placed| items[&*placed.item_id].shape.placed(placed.pose)).collect();
    let rings: Vec<&Ring> = shapes.iter().flat_map(|shape| shape.rings()).collect();
    let boxes: Vec<_> = rings.iter().map(|ring| ring.bounds()).collect();
    let is_within = |inner: usize, outer: usize| {
        let is_boxed = inner != outer && boxes[inner].corners().iter().all(|&corner| boxes[outer].contains(corner));
        is_boxed && surrounds(rings[outer], rings[inner].vertices[0].point)
    };
    let inside: Vec<Vec<usize>> =
        (0..rings.len()).map(|outer| (0..rings.len()).filter(|&inner| is_within(inner, outer)).collect()).collect();

    let (mut is_cut, mut at, mut travel) = (vec![false; rings.len()], Point::default(), 0.0);
    for _ in 0..rings.len() {
        let ready = (0..rings.len()).filter(|&ring| !is_cut[ring] && inside[ring].iter().all(|&inner| is_cut[inner]));
        let distances = ready.map(|ring| (at.distance(rings[ring].vertices[0].point), ring));
        let (distance, next) = distances.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        (is_cut[next], at, travel) = (true, rings[next].vertices[0].point, travel + distance);
    }
    travel
}

fn surrounds(ring: &Ring, point: Point) -> bool {
    use geo::Contains;
    let corners = ring.flattened(0.1).into_iter().map(|corner| (corner.x, corner.y));
    geo::Polygon::new(corners.collect(), Vec::new()).contains(&geo::Point::new(point.x, point.y))
}

fn main() {
    let batches = (1..=8).map(|seed| (format!("batch {seed}"), batches::batch(seed, 3 << (seed % 4))));
    let crowded = [1_000, 10_000].map(|contours| ("small parts".to_owned(), many_contours(contours)));

    println!("{:16}{:>9}{:>10}{:>10}{:>9}", "order", "contours", "rapids m", "nearest m", "shorter");
    for (name, json) in batches.chain(crowded) {
        let (order, layouts) = nested(json);
        let layout = layouts.iter().max_by_key(|layout| layout.figures.pierces).unwrap();
        let program = layout_program(&order, layout).unwrap();
        let contours = layout.figures.pierces;

        let (ours, usual) = (rapid_travel(&program, contours) / 1e3, nearest_neighbour_travel(&order, layout) / 1e3);
        println!("{name:16}{contours:9}{ours:10.1}{usual:10.1}{:8.0}%", 100.0 * (1.0 - ours / usual));
    }
}
