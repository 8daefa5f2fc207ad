//! Keeps an NC1 plate's marks on its material, since what lies beside it would be engraved on a neighbour.

use crate::formats::drawings::contours::{Contour, MARK_STEP};
use crate::formats::drawings::sketch::bounds_of_chain;
use crate::formats::drawings::{Budget, Result, clip};
use crate::geometry::{Bounds, Point, Ring, Vertex};

/// Places that are tried for a text, along each side of the plate.
const PLACES: usize = 40;
/// Millimetres that a text which was moved keeps from every edge.
const CLEARANCE: f64 = 3.0;

type Chain = Vec<Vertex>;

pub(super) struct Material<'a> {
    outline: Contour,
    holes: Vec<Contour>,
    budget: &'a Budget,
}

impl<'a> Material<'a> {
    pub fn new(outline: &Ring, holes: &[Ring], budget: &'a Budget) -> Self {
        Self {
            outline: Contour::new(outline.clone()),
            holes: holes.iter().cloned().map(Contour::new).collect(),
            budget,
        }
    }

    fn holes_near(&self, bounds: Bounds) -> Result<Vec<&Contour>> {
        self.budget.compare(self.holes.len())?;
        Ok(self.holes.iter().filter(|hole| hole.bounds.meets(&bounds)).collect())
    }

    fn has(&self, point: Point, holes: &[&Contour]) -> Result<bool> {
        let is_inside = self.outline.contains(point, self.budget)?;
        holes.iter().try_fold(is_inside, |is_on, hole| Ok(is_on && !hole.contains(point, self.budget)?))
    }

    /// The stretches of a mark that lie on the plate.
    pub fn trimmed(&self, mark: &[Vertex]) -> Result<Vec<Chain>> {
        let holes = self.holes_near(bounds_of_chain(mark))?;
        clip::trimmed(mark, |edge| clip::evenly(edge, MARK_STEP), |point| self.has(point, &holes))
    }

    /// Whether a text leaves the outline, or lies for the most part in holes.
    pub fn lacks(&self, text: &[Chain]) -> Result<bool> {
        let holes = self.holes_near(bounds_of(text))?;
        let (mut all, mut lost) = (0_usize, 0_usize);
        for vertex in text.iter().flatten() {
            if !self.outline.bounds.grown(MARK_STEP).contains(vertex.point) {
                return Ok(true);
            }
            all += 1;
            lost += if self.has(vertex.point, &[])? { usize::from(!self.has(vertex.point, &holes)?) } else { 10 };
        }
        Ok(2 * lost > all)
    }

    /// The shortest shift that puts a text clear on the plate.
    pub fn shift_for(&self, text: &[Chain]) -> Result<Option<Point>> {
        let (room, plate) = (bounds_of(text).grown(CLEARANCE), self.outline.bounds);
        let spare = Point::new(plate.width() - room.width(), plate.height() - room.height());
        let share = |step: usize| (step as f64 + 0.5) / PLACES as f64;
        let shift = |place: usize| {
            plate.min - room.min + Point::new(spare.x * share(place % PLACES), spare.y * share(place / PLACES))
        };
        let mut shifts: Vec<Point> =
            (0..PLACES * PLACES).map(shift).filter(|_| spare.x > 0.0 && spare.y > 0.0).collect();
        shifts.sort_by(|a, b| a.length().total_cmp(&b.length()));

        for shift in shifts {
            if self.holds(room.shifted(shift))? {
                return Ok(Some(shift));
            }
        }
        Ok(None)
    }

    fn holds(&self, room: Bounds) -> Result<bool> {
        let holes = self.holes_near(room)?;
        if holes.iter().any(|hole| room.contains(hole.bounds.centre())) {
            return Ok(false);
        }
        for edge in Ring::polygon(room.corners()).edges() {
            for share in clip::evenly(edge, MARK_STEP) {
                if !self.has(edge.start + (edge.end - edge.start) * share, &holes)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

fn bounds_of(text: &[Chain]) -> Bounds {
    text.iter().map(|chain| bounds_of_chain(chain)).fold(Bounds::EMPTY, Bounds::union)
}
