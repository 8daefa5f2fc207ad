//! Reserves the scrap that a part's pierces need. The part is nested with a tab around one lead of each contour, so
//! that the spacing which other parts keep from the tab is their clearance from the pierce. A wider gap all round
//! would cost several times the steel.

use super::contours::{Contour, Contours};
use super::edges::point_at;
use super::obstacles::Obstacles;
use super::offset;
use super::tabs::{SAFETY, length, tab};
use crate::cutting::machine::Process;
use crate::geometry::polygon::convex_hull;
use crate::geometry::{Ring, Shape};

/// Millimetres, far under what verification allows.
const SAME_EDGE: f64 = 1e-5;
/// The outline with its pockets filled: where its own kerfs join across a neck, the steel behind comes loose with it.
fn sealed(outline: &Ring, process: &Process) -> Option<Ring> {
    let reach = process.apart();
    let (outer, pockets): (Vec<Ring>, Vec<Ring>) =
        offset::to_the_right(outline, reach).into_iter().partition(|ring| ring.signed_area() > 0.0);
    if pockets.is_empty() {
        return Some(outline.clone());
    }
    let [body] = offset::to_the_right(outer.first()?, SAFETY - reach).try_into().ok()?;
    Some(body)
}

fn tidied(ring: Ring) -> Option<Ring> {
    Shape::new(ring, Vec::new()).ok().map(|shape| shape.outline().clone())
}

/// Joining and tidying may shave a ring, and the plan must hold for the true one.
fn covers(outer: &Ring, inner: &Ring) -> bool {
    let edge = Obstacles::new([outer.edges()]);
    let mut points = inner.edges().flat_map(|edge| [edge.start, point_at(edge, 0.5)]);
    points.all(|point| edge.near(point, point, SAME_EDGE).next().is_some() || edge.surrounds(point))
}

impl Contours {
    /// The shape to nest. Holes that are not cut are filled, and those under `least_room` mm² get no tab, since nothing
    /// will lie in them.
    pub(crate) fn with_pierce_room(&self, shape: &Shape, process: &Process, least_room: f64) -> Shape {
        let outline = sealed(shape.outline(), process).and_then(|body| self.with_tabs(0, &body, process));
        let outline = outline.and_then(|mut rings| tidied(rings.pop()?)).filter(|own| covers(own, shape.outline()));
        let outline = outline.unwrap_or_else(|| self.hull_with_tabs(shape, process));
        Shape::trusted(outline, self.holes_with_pierce_room(shape, process, least_room))
    }

    /// The same for a part that is entered from the plate's margin or from a neighbour's kerf.
    pub(crate) fn with_pierce_room_in_holes(&self, shape: &Shape, process: &Process, least_room: f64) -> Shape {
        let outline = sealed(shape.outline(), process).and_then(tidied).filter(|own| covers(own, shape.outline()));
        let holes = self.holes_with_pierce_room(shape, process, least_room);
        Shape::trusted(outline.unwrap_or_else(|| shape.outline().clone()), holes)
    }

    fn holes_with_pierce_room(&self, shape: &Shape, process: &Process, least_room: f64) -> Vec<Ring> {
        let cut = shape.rings().enumerate().skip(1).filter(|(index, _)| self.uncut.binary_search(index).is_err());
        let with_tabs = |(index, hole): (usize, &Ring)| {
            if -hole.signed_area() < least_room {
                return vec![hole.clone()];
            }
            let rooms = self.with_tabs(index, &hole.reversed(), process).unwrap_or_default();
            rooms.into_iter().filter_map(tidied).filter(|room| covers(hole, room)).map(|room| room.reversed()).collect()
        };
        cut.flat_map(with_tabs).collect()
    }

    /// The outline with its tabs, or what they leave of a hole. `None` if the rings could not be joined.
    fn with_tabs(&self, index: usize, ring: &Ring, process: &Process) -> Option<Vec<Ring>> {
        let mut rings = vec![ring.clone()];
        for tab in self.tabs(index, process) {
            let join =
                |ring: &Ring| if index == 0 { offset::union(ring, &tab) } else { offset::difference(ring, &tab) };
            rings = rings.iter().flat_map(join).collect();

            let head = (tab.vertices[1].point + tab.vertices[2].point) * 0.5;
            let covers_head = rings.iter().any(|ring| offset::surrounds(ring, head));
            if covers_head != (index == 0) || (index == 0 && rings.len() != 1) {
                return None;
            }
        }
        Some(rings)
    }

    fn hull_with_tabs(&self, shape: &Shape, process: &Process) -> Ring {
        let rings: Vec<Ring> = self.tabs(0, process).chain([shape.outline().clone()]).collect();
        let boxes = rings.iter().flat_map(Ring::edges).flat_map(|edge| edge.boxes(1.0));
        Ring::polygon(convex_hull(&boxes.flat_map(|bounds| bounds.corners()).collect::<Vec<_>>()))
    }

    /// None where the spacing alone has room for a pierce.
    fn tabs(&self, ring: usize, process: &Process) -> impl Iterator<Item = Ring> {
        let first = self.cut.partition_point(|contour| contour.ring < ring);
        let own = self.cut[first..].iter().take_while(move |contour| contour.ring == ring && length(process) > 0.0);
        own.map(|Contour { sites, .. }| tab(&sites[0], process))
    }
}
