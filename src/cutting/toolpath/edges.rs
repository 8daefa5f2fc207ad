//! Measures along lines and arcs, for making a path. The verifier has its own.

use crate::geometry::{Arc, Bounds, Edge, Point, Vertex};

/// Of an edge's length: a ray that passes this near to its end still hits it.
const GRAZE: f64 = 1e-9;

pub(crate) fn line(start: Point, end: Point) -> Edge {
    Edge { start, end, bulge: 0.0 }
}

pub(crate) fn reversed(edges: impl DoubleEndedIterator<Item = Edge>) -> Vec<Edge> {
    edges.rev().map(|edge| Edge { start: edge.end, end: edge.start, bulge: -edge.bulge }).collect()
}

pub(crate) fn first_vertex(edge: Edge) -> Vertex {
    Vertex { point: edge.start, bulge: edge.bulge }
}

/// Its ends, and where it is farthest to the right, the top, the left or the bottom.
pub(crate) fn extremes(edge: Edge) -> impl Iterator<Item = Point> {
    edge.arc().into_iter().flat_map(Arc::extremes).chain([edge.start, edge.end])
}

pub(crate) fn bounds(edge: Edge) -> Bounds {
    Bounds::of(extremes(edge))
}

/// `share` of the way along, from 0 to 1.
pub(crate) fn point_at(edge: Edge, share: f64) -> Point {
    match edge.arc() {
        _ if share <= 0.0 => edge.start,
        _ if share >= 1.0 => edge.end,
        Some(arc) => arc.point_at(share),
        None => edge.start + (edge.end - edge.start) * share,
    }
}

/// The unit direction of travel.
pub(crate) fn heading_at(edge: Edge, share: f64) -> Point {
    let turn = 4.0 * edge.bulge.atan() * (share - 0.5);
    (edge.end - edge.start).unit().turned(Point::from_angle(turn))
}

/// What lies between two shares of the way along.
pub(crate) fn stretch(edge: Edge, from: f64, to: f64) -> Edge {
    Edge { start: point_at(edge, from), end: point_at(edge, to), bulge: (edge.bulge.atan() * (to - from)).tan() }
}

pub(crate) fn nearest_share(edge: Edge, point: Point) -> f64 {
    let nearer_end = || if point.distance(edge.start) <= point.distance(edge.end) { 0.0 } else { 1.0 };
    let along = edge.end - edge.start;
    match edge.arc() {
        Some(arc) => arc.share_at((point - arc.centre).angle()).unwrap_or_else(nearer_end),
        None if along == Point::default() => 0.0,
        None => ((point - edge.start).dot(along) / along.dot(along)).clamp(0.0, 1.0),
    }
}

pub(crate) fn distance_to_point(edge: Edge, point: Point) -> f64 {
    point.distance(point_at(edge, nearest_share(edge, point)))
}

pub(crate) fn distance_to_segment(edge: Edge, from: Point, to: Point) -> f64 {
    if from == to {
        return distance_to_point(edge, from);
    }
    if ray_hit(edge, from, (to - from).unit()).is_some_and(|distance| distance <= from.distance(to)) {
        return 0.0;
    }

    let abreast = edge.arc().map(|arc| arc.centre.nearest_on_segment(from, to));
    let of_segment = [from, to].into_iter().chain(abreast).map(|point| distance_to_point(edge, point));
    let of_edge = [edge.start, edge.end].map(|point| point.distance(point.nearest_on_segment(from, to)));
    of_segment.chain(of_edge).fold(f64::INFINITY, f64::min)
}

/// How far the ray in the unit `direction` runs until it first meets the edge.
pub(crate) fn ray_hit(edge: Edge, from: Point, direction: Point) -> Option<f64> {
    ray_hits(edge, from, direction).next()
}

/// The same for each meeting, the nearer first.
pub(crate) fn ray_hits(edge: Edge, from: Point, direction: Point) -> impl Iterator<Item = f64> {
    let distances = match edge.arc() {
        None => {
            let (along, to_start) = (edge.end - edge.start, edge.start - from);
            let across = direction.cross(along);
            let (distance, share) = (to_start.cross(along) / across, to_start.cross(direction) / across);
            [(-GRAZE..=1.0 + GRAZE).contains(&share).then_some(distance), None]
        }
        Some(arc) => {
            let (abreast, aside) = ((arc.centre - from).dot(direction), direction.cross(arc.centre - from));
            let half_chord = ((arc.radius - aside) * (arc.radius + aside)).sqrt();
            let is_on_arc = |distance: &f64| distance_to_point(edge, from + direction * *distance) < 1e-6;
            [abreast - half_chord, abreast + half_chord].map(|distance| Some(distance).filter(is_on_arc))
        }
    };
    distances.into_iter().flatten().filter(|&distance| distance >= 0.0)
}

/// The closed path `edges`, begun and ended at its point that is nearest to `entry`.
pub(crate) fn begun_at(edges: &[Edge], entry: Point) -> Vec<Edge> {
    let distance = |index: &usize| distance_to_point(edges[*index], entry);
    let Some(index) = (0..edges.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))) else { return Vec::new() };
    let edge = edges[index];
    let at_an_end = [(edge.start, 0.0), (edge.end, 1.0)].into_iter().find(|&(end, _)| end == entry);
    let share = at_an_end.map_or_else(|| nearest_share(edge, entry), |(_, share)| share);

    let others = edges[index + 1..].iter().chain(&edges[..index]).copied();
    let all = [stretch(edge, share, 1.0)].into_iter().chain(others).chain([stretch(edge, 0.0, share)]);
    all.filter(|edge| edge.start != edge.end).collect()
}
