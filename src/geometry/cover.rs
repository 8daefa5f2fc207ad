//! The polygon that the search sees in place of a true shape: it contains the shape, grown by a clearance.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_6, TAU};

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;

use super::polygon::{convex_hull, corners, signed_area, thinned, turn};
use super::simplify::simplified_outward;
use super::{Arc, Bounds, Point, Ring};

/// A ring of so few vertices is not simplified, so that its exact fits remain.
const FEW_VERTICES: usize = 24;
/// Of a cover's size: vertices that stray less than this from a straight line are noise.
const NOISE: f64 = 3e-8;
/// Of a cover's size: how far it is drawn in, so that a key's slot in its lock has a width and stays in the NFP.
pub(super) const INSET: f64 = 4e-9;

/// How closely a cover follows its shape.
#[derive(Clone, Copy, Debug)]
pub struct Detail {
    /// How far a polygon may stray from an arc.
    pub sagitta: f64,
    /// The area that is worth giving away to save one vertex.
    pub vertex_area: f64,
    /// Of one ring, however much area that costs.
    pub most_vertices: usize,
}

/// Simple rings with the material on their left: outlines run counter-clockwise, holes clockwise.
#[derive(Clone, Debug)]
pub struct Cover {
    pub rings: Vec<Vec<Point>>,
    /// The material reaches to infinity, as it does around a plate.
    pub unbounded: bool,
}

impl Cover {
    /// Covers the material of `rings` (an outline first, then its holes) and all within `clearance` of it.
    pub fn of(rings: &[Ring], clearance: f64, detail: Detail) -> Self {
        let size = rings[0].bounds().grown(clearance).longer_side();
        let mut polygons = outward_polygons(rings, clearance, detail, size);
        polygons.sort_by(|a, b| signed_area(b).total_cmp(&signed_area(a)));
        if polygons.first().is_none_or(|outline| signed_area(outline) <= 0.0) {
            polygons = vec![rings[0].bounds().grown(clearance).corners().to_vec()];
        }
        Self { rings: polygons, unbounded: false }
    }

    /// Covers all that is not the material of `rings`, and all within `clearance` of that.
    pub fn outside(rings: &[Ring], clearance: f64, detail: Detail) -> Self {
        let bounds = rings[0].bounds();
        let frame = Ring::polygon(bounds.grown(bounds.longer_side() / 4.0).corners());
        let framed: Vec<Ring> = std::iter::once(frame).chain(rings.iter().map(Ring::reversed)).collect();
        let mut polygons = outward_polygons(&framed, clearance, detail, bounds.longer_side());
        polygons.sort_by(|a, b| signed_area(b).total_cmp(&signed_area(a)));
        Self { rings: polygons.into_iter().skip(1).collect(), unbounded: true }
    }

    /// Covers this bounded cover with rings of at most about so many vertices.
    pub(crate) fn coarser(&self, most_vertices: usize) -> Self {
        let rings: Vec<Ring> = self.rings.iter().map(|ring| Ring::polygon(ring.iter().copied())).collect();
        Self::of(&rings, 0.0, Detail { sagitta: 0.0, vertex_area: 0.0, most_vertices })
    }

    /// The outer ring of a bounded cover.
    pub fn outline(&self) -> &[Point] {
        &self.rings[0]
    }
}

fn outward_polygons(rings: &[Ring], clearance: f64, detail: Detail, size: f64) -> Vec<Vec<Point>> {
    let mut reshaped = clearance > 0.0;
    let mut polygons = Vec::new();
    for ring in rings {
        reshaped |= ring.edges().any(|edge| edge.arc().is_some());
        let mut polygon = thinned(&flattened_outward(ring, detail.sagitta), NOISE * size);
        let corner_sagitta =
            detail.sagitta.min(if polygon.len() > FEW_VERTICES || detail.most_vertices < 2 * FEW_VERTICES {
                clearance
            } else {
                clearance / 10.0
            });
        if polygon.len().min(ring.vertices.len()) > FEW_VERTICES || polygon.len() > detail.most_vertices {
            polygon = simplified_outward(&polygon, detail.vertex_area, detail.most_vertices);
            reshaped = true;
        }
        if polygon.len() >= 3 {
            polygons.push(if clearance > 0.0 { grown(&polygon, clearance, corner_sagitta) } else { polygon });
        }
    }
    if reshaped {
        // Each step above only raises winding numbers, so the positive region contains the shape.
        let contours: Vec<Vec<[f64; 2]>> =
            polygons.iter().map(|polygon| polygon.iter().map(|point| [point.x, point.y]).collect()).collect();
        let healed = contours.simplify_shape_as::<i64>(FillRule::Positive).into_iter().flatten();
        polygons = healed.map(|contour| contour.iter().map(|&[x, y]| Point::new(x, y)).collect()).collect();
    }
    polygons.iter().filter_map(|polygon| settled(polygon, size)).collect()
}

/// Convex arcs become tangents, and concave ones chords. Their directions are whole steps from the axes, so that
/// discs still touch a plate's edges, pack hexagonally and sit square in round holes.
fn flattened_outward(ring: &Ring, sagitta: f64) -> Vec<Point> {
    let mut points = Vec::new();
    for edge in ring.edges() {
        points.push(edge.start);
        let Some(arc) = edge.arc() else { continue };
        let step = angular_step(arc.radius, sagitta);
        let on_circle = |angle: f64, radius: f64| arc.centre + Point::from_angle(angle) * radius;
        if arc.sweep < 0.0 {
            points.extend(steps_along(&arc, step, 0.5).map(|angle| on_circle(angle, arc.radius)));
        } else {
            let (mut angle, mut touch) = (arc.start_angle, edge.start);
            for next in steps_along(&arc, step, 0.0).chain([arc.start_angle + arc.sweep]) {
                points.push(touch + Point::from_angle(angle).left() * (arc.radius * ((next - angle) / 2.0).tan()));
                (angle, touch) = (next, on_circle(next, arc.radius));
            }
        }
    }
    points
}

/// The largest of 90°, 30°, 15°, 7.5°… at which tangents stay within `sagitta` of the circle.
fn angular_step(radius: f64, sagitta: f64) -> f64 {
    let finer = std::iter::successors(Some(FRAC_PI_6), |step| Some(step / 2.0));
    let mut steps = std::iter::once(FRAC_PI_2).chain(finer).take(40);
    steps.find(|step| radius * (1.0 / (step / 2.0).cos() - 1.0) <= sagitta).unwrap_or(FRAC_PI_6)
}

/// The angles `(k + phase) × step` that lie well inside the arc, in its direction.
fn steps_along(arc: &Arc, step: f64, phase: f64) -> impl Iterator<Item = f64> {
    let (sign, slack) = (arc.sweep.signum(), step * 1e-4);
    let (start, end) = (arc.start_angle * sign + slack, (arc.start_angle + arc.sweep) * sign - slack);
    let first = (start / step - phase).ceil() as i64;
    (first..).map(move |k| (k as f64 + phase) * step).take_while(move |&angle| angle < end).map(move |a| a * sign)
}

/// Each edge moved to its right, with tangents around the convex corners. The result overlaps itself.
fn grown(polygon: &[Point], distance: f64, sagitta: f64) -> Vec<Point> {
    let widest_step = (2.0 * (distance / (distance + sagitta)).acos()).clamp(0.1, 2.0);
    let mut points = Vec::new();
    for (previous, vertex, next) in corners(polygon) {
        let (before, after) = (-(vertex - previous).unit().left(), -(next - vertex).unit().left());
        let angle = turn(before, after);
        if angle <= 0.0 {
            points.extend([vertex + before * distance, vertex, vertex + after * distance]);
            continue;
        }
        let steps = (angle / widest_step).ceil();
        let reach = distance / (angle / steps / 2.0).cos();
        let direction = |step: usize| before.turned(Point::from_angle(angle / steps * (step as f64 + 0.5)));
        points.extend((0..steps as usize).map(|step| vertex + direction(step) * reach));
    }
    points
}

/// Without noise, and drawn in by [`INSET`]. A ring that does not turn exactly once would spoil the winding numbers of
/// its NFPs, so such an outline becomes its hull, and such a hole is filled.
fn settled(polygon: &[Point], size: f64) -> Option<Vec<Point>> {
    let area = signed_area(polygon);
    let inset: Vec<Point> = corners(&thinned(polygon, NOISE * size))
        .map(|(previous, vertex, next)| {
            let (before, after) = ((vertex - previous).unit().left(), (next - vertex).unit().left());
            vertex + (before + after) * (INSET * size / (1.0 + before.dot(after)).max(0.02))
        })
        .collect();
    let turning: f64 = corners(&inset).map(|(previous, vertex, next)| turn(vertex - previous, next - vertex)).sum();
    if inset.len() >= 3 && (turning - TAU.copysign(area)).abs() < 1.0 && signed_area(&inset) * area > 0.0 {
        return Some(inset);
    }
    let around = |&point: &Point| Bounds::of([point]).grown(NOISE * size).corners();
    (area > 0.0).then(|| convex_hull(&polygon.iter().flat_map(around).collect::<Vec<_>>()))
}
