//! Checks that the steel under each cut is still held by the plate.
//!
//! Steel comes loose inside one closed cut, or inside a ring of several kerfs that join.

use super::index::Regions;
use super::{Check, Cut, Verifier};
use crate::cutting::Place;
use crate::geometry::{Point, Span};
use crate::messages::message;

impl Verifier<'_> {
    pub(super) fn nothing_loose_is_cut(&self) -> Check {
        let closed =
            self.cuts.iter().enumerate().filter_map(|(number, cut)| Some((number, vec![cut.closed.as_ref()?])));
        let inside = Regions::new(closed);

        let is_loose =
            |&number: &usize| self.is_in_a_drop(number, &self.cuts[number], &inside) || self.crops_early(number);
        let Some(number) = (0..self.cuts.len()).find(is_loose).or_else(|| self.first_cut_within_a_ring()) else {
            return Ok(());
        };
        let cut = &self.cuts[number];
        let name = self.part_beside(cut).map_or_else(|| message!(body_leftover), |body| self.name(body));
        Err(message!(cut_on_loose_steel, body = name, at = Place(cut.start)))
    }

    /// Whether it runs `inside` an earlier closed cut. A contour crosses no kerf, so its lead and its first edge tell.
    fn is_in_a_drop(&self, number: usize, cut: &Cut, inside: &Regions) -> bool {
        let is_off = |point, earlier| self.kerfs.near_point(point, self.tolerance).all(|(_, other)| other != earlier);
        let is_dropped = |point: Point| inside.around(point).any(|other| other < number && is_off(point, other));
        let telling = cut.spans().take(if cut.follows.is_some() { 2 } else { usize::MAX });
        telling.map(|span| span.beside_middle(0.0)).any(is_dropped)
    }

    /// Whether it is a crop line that comes before an outline, whose plate it could set loose. In a hole it comes just
    /// before that hole.
    fn crops_early(&self, number: usize) -> bool {
        if self.part_beside(&self.cuts[number]).is_some() {
            return false;
        }
        let next = self.cuts[number..].iter().find(|later| self.part_beside(later).is_some());
        next.is_some_and(|next| next.follows.is_none() || next.is_outline())
    }

    /// A part along which the cut runs. A crop line has none.
    fn part_beside(&self, cut: &Cut) -> Option<usize> {
        let parts_near = |point| {
            let near = self.body_edges.near_point(point, self.radius + self.tolerance);
            near.map(|(_, owner)| owner.body).filter(|&body| self.is_part(body))
        };
        let along = |span: Span| {
            let is_at_both_ends =
                |&body: &usize| [span.start, span.end].iter().all(|&end| parts_near(end).any(|own| own == body));
            parts_near(span.beside_middle(0.0)).find(is_at_both_ends)
        };
        cut.follows.map(|owner| owner.body).or_else(|| cut.spans().find_map(along))
    }
}
