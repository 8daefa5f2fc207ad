//! Straight edges that face each other, and so could be cut as one common line.

use super::toolpath::edges::stretch;
use crate::geometry::{Edge, Ring};

/// Millimetres. Parts that share a shorter line do not count as a cluster.
pub(crate) const SHORTEST_COMMON_LINE: f64 = 40.0;
/// Millimetres by which the distance of two edges may change along them, while they count as parallel.
const PARALLEL: f64 = 1e-3;
/// Millimetres. A shorter piece of an edge is left by rounding alone.
const SLIVER: f64 = 0.05;

/// Where one edge runs beside another, in the opposite direction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Facing {
    /// From the first edge to the second. It is positive to the right, which is outside a part.
    pub distance: f64,
    /// The shares of the first edge, from 0 to 1, between which the second lies beside it.
    pub from: f64,
    pub to: f64,
    pub length: f64,
}

impl Facing {
    /// `None` unless both are straight and parallel, and lie side by side somewhere.
    pub(crate) fn of(edge: Edge, other: Edge) -> Option<Self> {
        if edge.arc().is_some() || other.arc().is_some() {
            return None;
        }
        let whole = edge.length();
        let along = (edge.end - edge.start).unit();

        let distances = [other.start, other.end].map(|point| (point - edge.start).cross(along));
        let from = (other.end - edge.start).dot(along).max(0.0);
        let to = (other.start - edge.start).dot(along).min(whole);

        let is_facing = (distances[0] - distances[1]).abs() < PARALLEL && to - from > SLIVER;
        is_facing.then(|| Self { distance: distances[0], from: from / whole, to: to / whole, length: to - from })
    }
}

/// The open paths that are left of `ring` without `stretches`, each of which has the index of its edge.
pub(crate) fn without_stretches(ring: &Ring, stretches: &[(usize, Facing)]) -> Vec<Vec<Edge>> {
    let mut paths: Vec<Vec<Edge>> = vec![Vec::new()];
    for (index, edge) in ring.edges().enumerate() {
        let mut gaps: Vec<&Facing> = stretches.iter().filter(|(own, _)| *own == index).map(|(_, gap)| gap).collect();
        gaps.sort_by(|a, b| a.from.total_cmp(&b.from));
        let piece = |from: f64, to: f64| {
            (gaps.is_empty() || (to - from) * edge.length() > SLIVER).then(|| stretch(edge, from, to))
        };

        let mut reached = 0.0;
        for gap in &gaps {
            paths.last_mut().into_iter().for_each(|path| path.extend(piece(reached, gap.from)));
            paths.push(Vec::new());
            reached = gap.to.max(reached);
        }
        paths.last_mut().into_iter().for_each(|path| path.extend(piece(reached, 1.0)));
    }

    // The ring's first vertex is no end of a path.
    if paths.len() > 1 {
        let first = paths.remove(0);
        paths.last_mut().into_iter().for_each(|last| last.extend(&first));
    }
    paths.retain(|path| !path.is_empty());
    paths
}
