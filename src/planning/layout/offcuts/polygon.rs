//! Polygon operations for offcuts. Each errs inward, so that a leftover never promises steel that is not there.

use geo::buffer::{BufferStyle, LineJoin};
use geo::{BooleanOps, Buffer, Coord, LineString, MapCoords, MultiPolygon, Polygon, unary_union};

use crate::geometry::{Arc, Boundary, Bounds, Point, Ring, Shape};
use crate::nesting::PlateOffer;

/// The share of a shape's size that replacing its arcs with edges may give up.
const FLATTENING_SHARE: f64 = 2e-4;
/// `geo` clips on a grid that is finer than this share of a shape's size.
const GRID_SHARE: f64 = 2e-8;
/// Radians that one edge of a rounded corner spans.
const CORNER_STEP: f64 = 0.2;
/// The heights at which a rectangle is tried: so many evenly spread, and so many at vertices.
const TRIED_HEIGHTS: usize = 48;

/// A shape of straight edges that lies within `shape`.
pub(super) fn inner_polygon(shape: &Shape) -> Shape {
    let tolerance = shape.bounds().longer_side() * FLATTENING_SHARE;
    let flattened = |ring: &Ring| {
        let mut points = Vec::new();
        for edge in ring.edges() {
            points.push(edge.start);
            let Some(arc) = edge.arc() else { continue };
            let chords = arc.chords_within(tolerance).max((arc.sweep.abs() * 2.0) as usize);
            let at = |step: f64| arc.point_at(step / chords as f64);
            if arc.sweep > 0.0 {
                points.extend((1..chords).map(|step| at(step as f64)));
            } else {
                // The material is outside this arc's circle, so tangents stand in for it.
                let stretch = 1.0 / (arc.sweep / chords as f64 / 2.0).cos();
                points.extend((0..chords).map(|step| arc.centre + (at(step as f64 + 0.5) - arc.centre) * stretch));
            }
        }
        Ring::polygon(points)
    };
    Shape::trusted(flattened(shape.outline()), shape.holes().iter().map(flattened).collect())
}

/// The piece around `core` of what the polygon `sheet` has within `rectangles` and outside `barred`.
pub(super) fn piece_within(sheet: &Shape, rectangles: &[Bounds], barred: &[Bounds], core: Point) -> Option<Shape> {
    let barred: Vec<Bounds> =
        barred.iter().copied().filter(|bounds| rectangles.iter().any(|own| own.overlaps(bounds))).collect();
    if let ([only], [], true) = (rectangles, &barred[..], sheet.is_rectangle()) {
        return Shape::new(Ring::polygon(only.corners()), Vec::new()).ok();
    }

    // After each operation, coordinates go back to the values that they had before the grid.
    let corners = rectangles.iter().chain(&barred).flat_map(|bounds| [bounds.min, bounds.max]);
    let points: Vec<Point> =
        sheet.rings().flat_map(|ring| &ring.vertices).map(|vertex| vertex.point).chain(corners).collect();
    let (xs, ys) = (sorted(points.iter().map(|point| point.x)), sorted(points.iter().map(|point| point.y)));
    let grid = sheet.bounds().longer_side() * GRID_SHARE;
    let restored = |pieces: MultiPolygon| {
        pieces.map_coords(|Coord { x, y }| Coord { x: nearest(x, &xs, grid), y: nearest(y, &ys, grid) })
    };

    let polygon = |bounds: &Bounds| Polygon::new(line_string(&Ring::polygon(bounds.corners())), Vec::new());
    let region =
        rectangles.iter().fold(MultiPolygon::empty(), |region, bounds| restored(region.union(&polygon(bounds))));
    let region = barred.iter().fold(region, |region, bounds| restored(region.difference(&polygon(bounds))));
    let sheet = Polygon::new(line_string(sheet.outline()), sheet.holes().iter().map(line_string).collect());

    let surrounds_core = |shape: &Shape| Boundary::new([shape.outline()]).encloses(core);
    shapes(&restored(region.intersection(&sheet))).into_iter().find(surrounds_core)
}

fn sorted(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values
}

/// One of `known` that is within `reach` of `value`, or else `value`.
fn nearest(value: f64, known: &[f64], reach: f64) -> f64 {
    let first = known.get(known.partition_point(|&other| other < value - reach));
    first.copied().filter(|&other| other <= value + reach).unwrap_or(value)
}

/// What lies at least `distance` inside the counter-clockwise `ring`.
pub(super) fn shrunk(ring: &Ring, distance: f64) -> Vec<Shape> {
    let (whole, bounds) = (Shape::trusted(ring.clone(), Vec::new()), ring.bounds());
    let radius = bounds.width() / 2.0;
    let is_on_circle = |arc: Arc| arc.centre.distance(bounds.centre()) < radius * GRID_SHARE;
    if distance == 0.0 {
        vec![whole]
    } else if ring.edges().all(|edge| edge.arc().is_some_and(is_on_circle)) {
        let disc = (radius > distance).then(|| Ring::circle(bounds.centre(), radius - distance));
        disc.map(|disc| Shape::trusted(disc, Vec::new())).into_iter().collect()
    } else if whole.is_rectangle() {
        let inner = Some(bounds.grown(-distance)).filter(|inner| inner.width().min(inner.height()) > 0.0);
        inner.map(|inner| Shape::trusted(Ring::polygon(inner.corners()), Vec::new())).into_iter().collect()
    } else {
        let safe_distance = distance / CORNER_STEP.cos() + bounds.longer_side() * GRID_SHARE;
        let style = BufferStyle::new(-safe_distance).line_join(LineJoin::Round(CORNER_STEP));
        let polygon = Polygon::new(line_string(inner_polygon(&whole).outline()), Vec::new());
        shapes(&polygon.buffer_with_style(style))
    }
}

/// The free rooms of `plate`. A part that keeps a room's own margin also keeps the plate's `margin`, and the `spacing` from
/// all that is `taken` and from a part in another room. Gaps that no part could use are closed, so the rooms have few holes.
pub(crate) fn free_rooms(plate: &Shape, taken: &[Shape], spacing: f64, margin: f64) -> Vec<PlateOffer> {
    /// Millimetres: how far a chord may stray from its arc, and the least half width of a gap that stays open.
    const CHORD_ERROR: f64 = 0.2;
    let polygon = |shape: &Shape| {
        let line = |ring: &Ring| ring.flattened(CHORD_ERROR).into_iter().map(|point| (point.x, point.y)).collect();
        Polygon::new(line(shape.outline()), shape.holes().iter().map(line).collect())
    };
    let style = |distance: f64| BufferStyle::new(distance).line_join(LineJoin::Round(CORNER_STEP));
    let at_least = |distance: f64| (distance + CHORD_ERROR) / (CORNER_STEP / 2.0).cos();

    let keep_out = style(at_least(spacing));
    let barred: Vec<MultiPolygon> =
        taken.iter().map(|shape| polygon(shape).buffer_with_style(keep_out.clone())).collect();
    let for_parts = polygon(plate).buffer_with_style(style(-at_least(margin))).difference(&unary_union(&barred));

    // Two rooms may touch, so the margins of both must add up to the spacing.
    let own_margin = margin.min(spacing);
    let rim = own_margin - (spacing / 2.0 - own_margin).max(0.0);
    let room = |shape| PlateOffer { shape, quantity: Some(1), cost: 0.0, is_loaded: true, margin: Some(own_margin) };
    shapes(&for_parts.buffer_with_style(style(rim))).into_iter().map(room).collect()
}

/// Whether an upright rectangle with these `sides` fits in `shape`, either way round.
pub(super) fn holds_rectangle(shape: &Shape, sides: [f64; 2]) -> bool {
    let (polygon, bounds) = (inner_polygon(shape), shape.bounds());
    let boundary = Boundary::new(polygon.rings());
    let slack = bounds.longer_side() * GRID_SHARE;
    let holds = |width: f64, height: f64| {
        let stride = boundary.pieces().len().div_ceil(TRIED_HEIGHTS);
        let vertices = boundary.pieces().iter().step_by(stride).map(|piece| piece.span.start.y);
        let spread = (0..=TRIED_HEIGHTS)
            .map(|step| bounds.min.y + (bounds.height() - height) * step as f64 / TRIED_HEIGHTS as f64);
        let mut bottoms = vertices.flat_map(|y| [y, y - height]).chain(spread);
        width <= bounds.width() + slack
            && height <= bounds.height() + slack
            && bottoms.any(|bottom| has_gap(&boundary, (bottom + slack, bottom + height - slack), width - slack))
    };
    holds(sides[0], sides[1]) || holds(sides[1], sides[0])
}

/// Whether the polygon's inside has a stretch of `width` that no edge enters between two heights.
fn has_gap(polygon: &Boundary, (bottom, top): (f64, f64), width: f64) -> bool {
    let within_heights = polygon.pieces().iter().filter_map(|piece| {
        let (span, bounds) = (piece.span, Bounds::of([piece.span.start, piece.span.end]));
        let clip =
            |end: Point| if (bottom..=top).contains(&end.y) { end.x } else { span.x_at(end.y.max(bottom).min(top)) };
        (bounds.max.y > bottom && bounds.min.y < top).then(|| (clip(span.start), clip(span.end)))
    });
    let mut blocked: Vec<(f64, f64)> = within_heights.map(|(a, b)| (a.min(b), a.max(b))).collect();
    blocked.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut reach = blocked.first().map_or(0.0, |first| first.1);
    blocked.into_iter().any(|(left, right)| {
        let fits = left - reach >= width && polygon.encloses(Point::new(reach.midpoint(left), bottom.midpoint(top)));
        reach = reach.max(right);
        fits
    })
}

fn line_string(ring: &Ring) -> LineString {
    ring.vertices.iter().map(|vertex| (vertex.point.x, vertex.point.y)).collect()
}

/// A piece whose rings touch each other could not be lifted off whole, and is left out.
fn shapes(pieces: &MultiPolygon) -> Vec<Shape> {
    let ring = |line: &LineString| Ring::polygon(line.coords().map(|coord| Point::new(coord.x, coord.y)));
    let shape = |piece: &Polygon| Shape::new(ring(piece.exterior()), piece.interiors().iter().map(ring).collect());
    pieces.iter().flat_map(shape).collect()
}
