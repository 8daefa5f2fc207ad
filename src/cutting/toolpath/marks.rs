//! What the marker draws before anything is cut: the parts' own marks, their names, and the holes that are left for the drill.

use std::collections::HashMap;

use super::edges::{bounds, line};
use super::fitting::fitted;
use super::tour::{Stop, short_tour};
use crate::cutting::{Nest, NestedPart, Process, Stroke, StrokeKind, trimmed_marks, written_name};
use crate::geometry::{Bounds, Edge, Point, Ring};

/// Millimetres from the centre of a cross to its tips, in a hole that is large enough.
const CROSS: f64 = 4.0;
/// A hole that fills this share of the circle around it is round, as one of twelve straight edges still is.
const ROUND: f64 = 0.95;

pub(super) fn in_order(nest: &Nest, process: &Process, home: Point) -> Vec<Stroke> {
    let mut names = Names::default();
    let of_part = |(index, part): (usize, &NestedPart)| {
        let drawn = own_marks(part).into_iter().chain(left_for_the_drill(part));
        let name = if process.mark_names { names.of(part) } else { Vec::new() };
        let paths = drawn.map(|path| fitted(&path)).filter(|path| !path.is_empty()).chain(name);
        let stroke = |edges| Stroke::along(StrokeKind::Mark, Some(index), edges);
        paths.map(stroke).collect::<Vec<_>>()
    };
    let strokes: Vec<Stroke> = nest.parts.iter().enumerate().flat_map(of_part).collect();

    let stop = |stroke: &Stroke| Stop {
        places: vec![(stroke.start() + stroke.end()) * 0.5],
        opened_by: Vec::new(),
        before: Vec::new(),
    };
    let visits = short_tour(&strokes.iter().map(stop).collect::<Vec<_>>(), home, &[]);
    visits.into_iter().map(|visit| strokes[visit.stop].clone()).collect()
}

/// Each item's name is set once for each of its faces.
#[derive(Default)]
struct Names(HashMap<(String, bool), Vec<Vec<Edge>>>);

impl Names {
    /// In the plate's coordinates.
    fn of(&mut self, part: &NestedPart) -> Vec<Vec<Edge>> {
        let (place, is_face_down) = (part.pose.mapping(), part.pose.mirrored);
        let written = || written_name(part.name, part.shape, &marks_in_own_drawing(part), is_face_down);
        let strokes = self.0.entry((part.name.to_owned(), is_face_down)).or_insert_with(written);
        strokes.iter().map(|path| path.iter().map(|edge| line(place(edge.start), place(edge.end))).collect()).collect()
    }
}

fn marks_in_own_drawing(part: &NestedPart) -> Vec<Bounds> {
    let place = part.pose.mapping();
    let origin = place(Point::default());
    let [x, y] = [Point::new(1.0, 0.0), Point::new(0.0, 1.0)].map(|axis| place(axis) - origin);
    let back = |point: Point| Point::new((point - origin).dot(x), (point - origin).dot(y));
    let unplaced = |edge: &Edge| Edge { start: back(edge.start), end: back(edge.end), bulge: edge.bulge * x.cross(y) };
    part.marks.iter().flatten().map(unplaced).map(bounds).collect()
}

fn own_marks(part: &NestedPart) -> Vec<Vec<Edge>> {
    if part.marks.is_empty() { Vec::new() } else { trimmed_marks(&part.shape.placed(part.pose), &part.marks) }
}

/// A round hole gets a cross on its centre, and any other its edge.
fn left_for_the_drill(part: &NestedPart) -> Vec<Vec<Edge>> {
    let marks = |hole: Ring| {
        let centre = hole.bounds().centre();
        let radius = hole.flattened(0.01).into_iter().map(|point| point.distance(centre)).fold(0.0, f64::max);
        if hole.signed_area().abs() < ROUND * std::f64::consts::PI * radius * radius {
            return vec![hole.edges().collect()];
        }
        let arm = CROSS.min(0.7 * radius);
        [Point::new(arm, 0.0), Point::new(0.0, arm)].map(|arm| vec![line(centre - arm, centre + arm)]).into()
    };
    part.contours.uncut.iter().flat_map(|&ring| marks(part.shape.holes()[ring - 1].placed(part.pose))).collect()
}
