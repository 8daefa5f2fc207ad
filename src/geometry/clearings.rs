//! The largest upright rectangles that lie free in a shape, and what is left of them as obstacles come.
//!
//! Each obstacle splits the rectangles that it meets into the four beside it, and those that lie within another are
//! dropped. This is the "maximal rectangles" list of Jylänki, "A thousand ways to pack the bin".

use super::polygon::crossings;
use super::{Bounds, Point, Ring};

/// The smaller rectangles are forgotten when there are more.
const MOST_RECTANGLES: usize = 160;
/// A slanted or curved edge is followed in steps of this share of the shape's shorter side.
const STEP_SHARE: f64 = 1.0 / 40.0;
/// A ring of up to so many edges keeps each of its upright and level edges exactly.
const FEW_EDGES: usize = 64;
/// Of the shape's longer side: a rectangle that is short of a size by less than this has that size.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug)]
pub struct Clearings {
    rectangles: Vec<Bounds>,
    /// The sides of the least rectangle that counts, the shorter first.
    least: [f64; 2],
}

impl Clearings {
    /// Those that lie `clearance` inside `rings`, an outline and then its holes, and hold `least` either way round.
    pub fn within<'r>(rings: impl IntoIterator<Item = &'r Ring>, clearance: f64, least: [f64; 2]) -> Self {
        let rings: Vec<&Ring> = rings.into_iter().collect();
        let bounds = rings[0].bounds();
        let rounding = ROUNDING * bounds.longer_side();
        let least = least.map(|side| (side - rounding).max(rounding));
        let mut clearings = Self { rectangles: vec![bounds.grown(-clearance)], least };
        clearings.rectangles.retain(|rectangle| holds(rectangle, least));

        let step = STEP_SHARE * bounds.width().min(bounds.height());
        let mut walls: Vec<Bounds> = rings.iter().flat_map(|ring| walls(ring, step)).collect();
        walls.sort_by(|a, b| a.min.x.total_cmp(&b.min.x));
        walls.into_iter().for_each(|wall| clearings.remove(wall.grown(clearance)));

        // What no wall crosses lies wholly inside or wholly outside.
        let polygons: Vec<Vec<Point>> = rings.iter().map(|ring| ring.flattened(step / 8.0)).collect();
        clearings.rectangles.retain(|rectangle| {
            let Point { x, y } = rectangle.centre();
            polygons.iter().flat_map(|polygon| crossings(polygon, y)).filter(|&at| at < x).count() % 2 == 1
        });
        clearings
    }

    /// They overlap each other.
    pub fn rectangles(&self) -> &[Bounds] {
        &self.rectangles
    }

    pub fn shifted(&self, by: Point) -> Self {
        Self { rectangles: self.rectangles.iter().map(|rectangle| rectangle.shifted(by)).collect(), least: self.least }
    }

    /// Whether `obstacle` would take anything.
    pub fn is_met_by(&self, obstacle: &Bounds) -> bool {
        self.rectangles.iter().any(|rectangle| rectangle.overlaps(obstacle))
    }

    pub fn remove(&mut self, obstacle: Bounds) {
        let mut beside = Vec::new();
        self.rectangles.retain(|rectangle| {
            let is_met = rectangle.overlaps(&obstacle);
            if is_met {
                beside.extend(sides_of(rectangle, &obstacle).into_iter().filter(|side| holds(side, self.least)));
            }
            !is_met
        });

        beside.sort_unstable_by(|a, b| b.area().total_cmp(&a.area()));
        for side in beside {
            if !self.rectangles.iter().any(|other| other.encloses(&side)) {
                self.rectangles.push(side);
            }
        }

        if self.rectangles.len() > MOST_RECTANGLES {
            self.rectangles.sort_unstable_by(|a, b| b.area().total_cmp(&a.area()));
            self.rectangles.truncate(MOST_RECTANGLES * 3 / 4);
        }
    }

    /// Takes out the largest rectangle, and `gap` around it.
    pub fn take_largest(&mut self, gap: f64) -> Option<Bounds> {
        let largest = self.rectangles.iter().copied().max_by(|a, b| a.area().total_cmp(&b.area()))?;
        self.remove(largest.grown(gap));
        Some(largest)
    }
}

fn holds(rectangle: &Bounds, [shorter, longer]: [f64; 2]) -> bool {
    rectangle.width().min(rectangle.height()) >= shorter && rectangle.longer_side() >= longer
}

/// What is left of `rectangle` to the left of `obstacle`, below it, to its right and above it.
fn sides_of(rectangle: &Bounds, obstacle: &Bounds) -> [Bounds; 4] {
    let Bounds { min, max } = *rectangle;
    [
        Bounds { min, max: Point::new(obstacle.min.x, max.y) },
        Bounds { min, max: Point::new(max.x, obstacle.min.y) },
        Bounds { min: Point::new(obstacle.max.x, min.y), max },
        Bounds { min: Point::new(min.x, obstacle.max.y), max },
    ]
}

/// Boxes that cover the ring's line, each about `step` thick at most.
fn walls(ring: &Ring, step: f64) -> Vec<Bounds> {
    let thickness = |wall: &Bounds| wall.width().min(wall.height());
    if thickness(&ring.bounds()) <= 4.0 * step {
        return vec![ring.bounds()];
    }

    let mut walls: Vec<Bounds> = Vec::new();
    for wall in ring.edges().flat_map(|edge| edge.boxes(step)) {
        let joins = |last: &&mut Bounds| ring.vertices.len() > FEW_EDGES && thickness(&last.union(wall)) <= step;
        match walls.last_mut().filter(joins) {
            Some(last) => *last = last.union(wall),
            None => walls.push(wall),
        }
    }
    walls
}

#[cfg(test)]
mod tests {
    use super::{Bounds, Clearings, Point, Ring};

    #[test]
    fn an_l_has_its_two_arms_and_an_obstacle_splits_one() {
        let corners = [(0.0, 0.0), (90.0, 0.0), (90.0, 30.0), (20.0, 30.0), (20.0, 70.0), (0.0, 70.0)];
        let ell = Ring::polygon(corners.map(|(x, y)| Point::new(x, y)));
        let areas = |clearings: &Clearings| {
            let mut areas: Vec<f64> = clearings.rectangles().iter().map(Bounds::area).collect();
            areas.sort_by(f64::total_cmp);
            areas
        };
        let mut clearings = Clearings::within([&ell], 1.0, [15.0, 15.0]);
        assert_eq!(areas(&clearings), [18.0 * 68.0, 88.0 * 28.0]);

        clearings.remove(Bounds { min: Point::new(40.0, 10.0), max: Point::new(50.0, 20.0) });
        assert_eq!(areas(&clearings), [39.0 * 28.0, 39.0 * 28.0, 18.0 * 68.0]);
    }
}
