//! Short rapid moves on a plate of very many small parts.
//!
//! Each of them has room for a pierce in one place only, so even a good tour zigzags. A machine that may start in a kerf
//! has starts all round each part.

use super::sequence::{Holes, later_loops};
use super::tour::{Stop, nearest_neighbour_length};
use super::{StrokeKind, Toolpath, placed_loops};
use crate::cutting::{Nest, Process, Starts};

/// Contours. With fewer, the rapid moves are too short to be worth giving up the curved leads.
const DENSE: usize = 500;

impl Toolpath {
    /// Whether it is worth trying chains: its rapid moves are longer than those of the plainest tour, which starts each
    /// contour at its first vertex and goes on to the nearest.
    pub(crate) fn zigzags(&self, nest: &Nest, process: &Process) -> bool {
        if process.starts != Starts::Any || process.starts_in_kerfs() || self.strokes.len() < DENSE {
            return false;
        }
        let Ok(loops) = placed_loops(nest) else { return false };
        let first_vertex = |own: usize| {
            let part = &nest.parts[loops[own].part];
            let ring = part.contours.cut[own - loops[own].of_part.start].ring;
            part.shape.rings().nth(ring).map(|ring| part.pose.mapping()(ring.vertices[0].point))
        };
        let later = later_loops(&loops, &Holes::among(&loops)).into_iter().enumerate();
        let stops: Vec<Stop> =
            later.map(|(own, before)| Stop { places: Vec::from_iter(first_vertex(own)), before }).collect();
        loops.len() >= DENSE && self.rapid_length_between_contours() > nearest_neighbour_length(&stops, self.home)
    }

    pub(crate) fn rapid_length_between_contours(&self) -> f64 {
        let contours =
            self.strokes.iter().filter(|stroke| matches!(stroke.kind, StrokeKind::Hole | StrokeKind::Outline));
        let mut at = self.home;
        contours.map(|stroke| std::mem::replace(&mut at, stroke.end()).distance(stroke.start())).sum()
    }
}
