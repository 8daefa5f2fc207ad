//! Measures of a plain polygon, given as its vertices.

use super::Point;

/// Each edge as (start, end), the closing one last.
pub fn edges(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> + '_ {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}

/// The x of each point where the outline crosses the height `y`.
pub fn crossings(polygon: &[Point], y: f64) -> impl Iterator<Item = f64> + '_ {
    let crossing = edges(polygon).filter(move |(start, end)| (start.y <= y) != (end.y <= y));
    crossing.map(move |(start, end)| start.x + (y - start.y) / (end.y - start.y) * (end.x - start.x))
}

/// Each vertex as (previous, vertex, next).
pub fn corners(polygon: &[Point]) -> impl Iterator<Item = (Point, Point, Point)> + '_ {
    let count = polygon.len();
    (0..count).map(move |index| (polygon[(index + count - 1) % count], polygon[index], polygon[(index + 1) % count]))
}

/// Positive for a counter-clockwise polygon.
pub fn signed_area(polygon: &[Point]) -> f64 {
    edges(polygon).map(|(start, end)| start.cross(end)).sum::<f64>() / 2.0
}

/// The centre of its area.
pub fn centroid(polygon: &[Point]) -> Point {
    let moment = edges(polygon).fold(Point::default(), |sum, (start, end)| sum + (start + end) * start.cross(end));
    moment * (1.0 / (6.0 * signed_area(polygon)))
}

/// The angle from the direction `from` to the direction `to`, in radians from -π to π.
pub fn turn(from: Point, to: Point) -> f64 {
    from.cross(to).atan2(from.dot(to))
}

/// Counter-clockwise, by Andrew's monotone chain.
pub fn convex_hull(points: &[Point]) -> Vec<Point> {
    let mut sorted = points.to_vec();
    sorted.sort_unstable_by(|a, b| (a.x + 0.0).total_cmp(&(b.x + 0.0)).then(a.y.total_cmp(&b.y)));
    let mut hull: Vec<Point> = Vec::new();
    for _half in 0..2 {
        let first = hull.len();
        for &point in &sorted {
            while matches!(hull[first..], [.., a, b] if (b - a).cross(point - b) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        sorted.reverse();
    }
    hull
}

/// Without the vertices that lie within `tolerance` of the polygon that the others make (Douglas and Peucker).
pub fn thinned(polygon: &[Point], tolerance: f64) -> Vec<Point> {
    let count = polygon.len();
    // The vertex farthest from any point is a true corner, so the result does not depend on where the ring starts.
    let from_first = |index: &usize| polygon[*index].distance(polygon[0]);
    let Some(corner) = (0..count).max_by(|a, b| from_first(a).total_cmp(&from_first(b))) else { return Vec::new() };
    let at = |index: usize| polygon[if index + corner >= count { index + corner - count } else { index + corner }];
    let (mut kept, mut spans) = (Vec::new(), vec![(0, count)]);
    while let Some((first, last)) = spans.pop() {
        let (start, end) = (at(first), at(last));
        let mut farthest = (tolerance * tolerance, first);
        for index in first + 1..last {
            let gap = at(index) - at(index).nearest_on_segment(start, end);
            // The margin keeps the first of a run of equally distant vertices, which is a true corner.
            if gap.dot(gap) > farthest.0 * (1.0 + 1e-6) {
                farthest = (gap.dot(gap), index);
            }
        }
        if farthest.1 == first {
            kept.push(start);
        } else {
            spans.extend([(farthest.1, last), (first, farthest.1)]);
        }
    }
    kept
}
