//! The boundary of the region where closed curves have a positive winding number.

use super::polygon::edges;
use super::{Bounds, Point};

/// The curves cross more often than the caller allows.
pub struct Tangled;

/// A vertex of a curve or a crossing on it, with the stretch that follows.
struct Stop {
    point: Point,
    next: usize,
    /// At a crossing, its index.
    crossing: Option<usize>,
    /// To the right of the stretch.
    winding: i32,
}

#[derive(Clone, Copy)]
struct Segment {
    start: Point,
    end: Point,
    index: usize,
}

/// One side of a crossing.
struct Passage {
    segment: usize,
    share: f64,
    crossing: usize,
    change: i32,
    /// The ends of the segment that is crossed: the one to the left, then the one to the right.
    crossed: [Point; 2],
}

/// Loops with the region on their left. `far_winding` is the winding number at infinity. The curves must be in general
/// position and never wind negatively: `None` says that rounding made it seem otherwise.
pub fn positive_boundary(
    cycles: &[Vec<Point>],
    far_winding: i32,
    most_crossings: usize,
) -> Result<Option<Vec<Vec<Point>>>, Tangled> {
    Ok(boundary(cycles, &passages(cycles, most_crossings)?, far_winding))
}

fn boundary(cycles: &[Vec<Point>], passages: &[Passage], far_winding: i32) -> Option<Vec<Vec<Point>>> {
    let boxes: Vec<Bounds> = cycles.iter().map(|cycle| Bounds::of(cycle.iter().copied())).collect();
    let mut sides = vec![[usize::MAX; 2]; passages.len() / 2];
    let mut stops: Vec<Stop> = Vec::with_capacity(passages.len() + cycles.iter().map(Vec::len).sum::<usize>());
    let (mut passages, mut segment) = (passages.iter().peekable(), 0);
    for (number, cycle) in cycles.iter().enumerate() {
        let (first, mut winding) = (stops.len(), 0);
        let (corner, corner_winding) = leftmost_winding(cycles, &boxes, number);
        let mut correction = 0;
        for (index, (start, end)) in edges(cycle).enumerate() {
            if index == corner {
                correction = far_winding + corner_winding - winding;
            }
            stops.push(Stop { point: start, next: stops.len() + 1, crossing: None, winding });
            while let Some(passage) = passages.next_if(|passage| passage.segment == segment) {
                winding += passage.change;
                sides[passage.crossing][usize::from(passage.change > 0)] = stops.len();
                let point = start + (end - start) * passage.share;
                stops.push(Stop { point, next: stops.len() + 1, crossing: Some(passage.crossing), winding });
            }
            segment += 1;
        }
        stops.last_mut()?.next = first;
        stops[first..].iter_mut().for_each(|stop| stop.winding += correction);
        if winding != 0 || stops[first..].iter().any(|stop| stop.winding < 0) {
            return None;
        }
    }
    let mut loops = Vec::new();
    for first in 0..stops.len() {
        let (mut points, mut at) = (Vec::new(), first);
        while stops[at].winding == 0 {
            points.push(stops[at].point);
            stops[at].winding = -1;
            at = stops[at].next;
            // The curve goes on into the region, and the one that it crosses comes out of it.
            at = stops[at].crossing.map_or(at, |crossing| sides[crossing][0]);
        }
        if at != first {
            return None;
        }
        if !points.is_empty() {
            loops.push(points);
        }
    }
    Some(loops)
}

/// A cycle's leftmost vertex, and the winding number just to the right of the cycle there.
fn leftmost_winding(cycles: &[Vec<Point>], boxes: &[Bounds], number: usize) -> (usize, i32) {
    let cycle = &cycles[number];
    let corner = (0..cycle.len()).min_by(|&a, &b| cycle[a].x.total_cmp(&cycle[b].x)).unwrap_or(0);
    let point = cycle[corner];
    let (before, after) = (cycle[(corner + cycle.len() - 1) % cycle.len()], cycle[(corner + 1) % cycle.len()]);
    let mut winding = -i32::from((point - before).cross(after - point) < 0.0);
    for other in (0..cycles.len()).filter(|&other| other != number && boxes[other].contains(point)) {
        for (start, end) in edges(&cycles[other]).filter(|(start, end)| (start.y > point.y) != (end.y > point.y)) {
            let rises = end.y > start.y;
            if ((end - start).cross(point - start) > 0.0) == rises {
                winding += if rises { 1 } else { -1 };
            }
        }
    }
    (corner, winding)
}

/// Both sides of every crossing, in the order in which the curves meet them.
fn passages(cycles: &[Vec<Point>], most_crossings: usize) -> Result<Vec<Passage>, Tangled> {
    let all = cycles.iter().flat_map(|cycle| edges(cycle)).enumerate();
    let mut segments: Vec<Segment> = all.map(|(index, (start, end))| Segment { start, end, index }).collect();
    segments.sort_unstable_by(|a, b| a.start.x.min(a.end.x).total_cmp(&b.start.x.min(b.end.x)));
    let column = |value: fn(&Segment) -> f64| segments.iter().map(value).collect::<Vec<f64>>();
    let lefts = column(|segment| segment.start.x.min(segment.end.x));
    let bottoms = column(|segment| segment.start.y.min(segment.end.y));
    let tops = column(|segment| segment.start.y.max(segment.end.y));
    let (mut passages, mut near) = (Vec::new(), vec![0; segments.len()]);
    for (rank, a) in segments.iter().enumerate() {
        if passages.len() / 2 > most_crossings {
            return Err(Tangled);
        }
        let (right, mut count) = (a.start.x.max(a.end.x), 0);
        for other in (rank + 1..segments.len()).take_while(|&other| lefts[other] <= right) {
            near[count] = other;
            count += usize::from((bottoms[other] <= tops[rank]) & (tops[other] >= bottoms[rank]));
        }
        for b in near[..count].iter().map(|&other| &segments[other]) {
            // Neighbours on a curve share a point, which makes one of these exactly 0.
            let side = |line: &Segment, point: Point| (line.end - line.start).cross(point - line.start);
            let (a_start, a_end, b_start, b_end) = (side(b, a.start), side(b, a.end), side(a, b.start), side(a, b.end));
            if (a_start * a_end < 0.0) & (b_start * b_end < 0.0) {
                let crossing = passages.len() / 2;
                let passage = |own: &Segment, other: &Segment, from: f64, to: f64| {
                    let (change, crossed) =
                        if to > 0.0 { (1, [other.start, other.end]) } else { (-1, [other.end, other.start]) };
                    Passage { segment: own.index, share: from / (from - to), crossing, change, crossed }
                };
                passages.extend([passage(a, b, a_start, a_end), passage(b, a, b_start, b_end)]);
            }
        }
    }
    passages.sort_unstable_by_key(|passage| (passage.segment, passage.share.to_bits()));
    // Just beside a thin cusp, its two segments are crossed too close together for their shares to give the order.
    for later in 1..passages.len() {
        let (a, b) = (&passages[later - 1], &passages[later]);
        let ([a_left, a_right], [b_left, b_right]) = (a.crossed, b.crossed);
        let swapped = (a_left == b_left && (a_right - a_left).cross(b_right - b_left) < 0.0)
            || (a_right == b_right && (a_left - a_right).cross(b_left - b_right) > 0.0);
        if swapped && a.segment == b.segment {
            passages.swap(later - 1, later);
        }
    }
    Ok(passages)
}
