//! Burns a program into its plate with `geo`'s polygons, and judges what falls out.

use geo::buffer::{BufferStyle, LineCap, LineJoin};
use geo::{
    Area, BooleanOps, Buffer, Contains, Distance, Euclidean, InteriorPoint, Intersects, LineString, MultiPolygon,
    Polygon,
};
use platenest::geometry::{Point, Ring, Shape};
use platenest::planning::{Group, Layout, Order};

use crate::reader::Stroke;

const TOLERANCE: f64 = 0.06;

pub fn line(points: &[Point]) -> LineString {
    points.iter().map(|point| (point.x, point.y)).collect()
}

fn polygon(shape: &Shape) -> Polygon {
    let ring = |ring: &Ring| line(&ring.flattened(0.005));
    Polygon::new(ring(shape.outline()), shape.holes().iter().map(ring).collect())
}

pub fn faults(order: &Order, group: &Group, layout: &Layout, strokes: &[Stroke], clearance: f64) -> Vec<String> {
    let (items, radius) = (order.items_by_id(), (group.rules.kerf / 2.0).max(0.01));
    let parts = layout.placements.iter().map(|placed| polygon(&items[&*placed.item_id].shape.placed(placed.pose)));
    let bodies: Vec<Polygon> = parts.chain(layout.leftovers.iter().map(|leftover| polygon(&leftover.shape))).collect();
    let plate = polygon(&layout.plate.shape);
    let is_held = |piece: &Polygon| {
        let mut edges = plate.interiors().iter().chain([plate.exterior()]);
        edges.any(|edge| Euclidean.distance(piece.exterior(), edge) < 0.01)
    };

    let (mut faults, mut steel, mut loose) = (Vec::new(), MultiPolygon::from(plate.clone()), Vec::<Polygon>::new());
    for (number, cut) in strokes.iter().filter(|stroke| !stroke.is_mark).enumerate() {
        let (path, start) = (line(&cut.points()), geo::Point::new(cut.start.x, cut.start.y));
        let is_pierce = steel.contains(&start);
        for (index, body) in bodies.iter().enumerate() {
            if Euclidean.distance(&path, body) < radius - TOLERANCE {
                faults.push(format!("cut {number} bites body {index}"));
            }
            if is_pierce && index < layout.placements.len() && Euclidean.distance(&start, body) < clearance - TOLERANCE
            {
                faults.push(format!("cut {number} pierces beside part {index}"));
            }
        }
        faults.extend(
            loose.iter().any(|piece| path.intersects(piece)).then(|| format!("cut {number} is on loose steel")),
        );

        let round = BufferStyle::new(radius).line_join(LineJoin::Round(0.1)).line_cap(LineCap::Round(0.1));
        let pieces =
            steel.difference(&path.buffer_with_style(round)).into_iter().filter(|piece| piece.unsigned_area() > 1.0);
        let (held, dropped): (Vec<Polygon>, Vec<Polygon>) = pieces.partition(is_held);
        steel = MultiPolygon::new(held);
        loose.extend(dropped);
    }

    // Each body's piece has no other body in it, and is not much larger than it.
    let spots: Vec<geo::Point> = bodies.iter().map(|body| body.interior_point().unwrap()).collect();
    for (index, (body, spot)) in bodies.iter().zip(&spots).enumerate() {
        let Some(piece) = loose.iter().chain(&steel).find(|piece| piece.contains(spot)) else { continue };
        let reach = if index < layout.placements.len() {
            6.0 * radius + clearance
        } else {
            2.0 * (group.rules.spacing + clearance)
        };
        let strays = |corner: &geo::Point| Euclidean.distance(corner, body) > reach + 1.0;
        if spots.iter().filter(|spot| piece.contains(*spot)).count() > 1
            || piece.exterior().points().any(|corner| strays(&corner))
        {
            faults.push(format!("body {index} is not cut free"));
        }
    }
    faults
}

/// How many cuts start on the plate and in no earlier kerf.
pub fn pierces(layout: &Layout, strokes: &[Stroke]) -> usize {
    let cuts: Vec<&Stroke> = strokes.iter().filter(|stroke| !stroke.is_mark).collect();
    let is_pierce = |&index: &usize| {
        let start = geo::Point::new(cuts[index].start.x, cuts[index].start.y);
        polygon(&layout.plate.shape).contains(&start)
            && cuts[..index].iter().all(|earlier| Euclidean.distance(&start, &line(&earlier.points())) > 0.1)
    };
    (0..cuts.len()).filter(is_pierce).count()
}
