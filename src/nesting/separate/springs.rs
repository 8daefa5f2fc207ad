//! Moves all the pieces of one plate at once, as if each overlap were a spring.
//!
//! One piece at a time, slack takes many sweeps to cross a plate. Springs carry it over in one descent, and with a
//! pressure on the frontier's pistons they close a layout up to its exact least size.

use fearless_simd::{Simd, dispatch};

use super::lbfgs::{Energy, Limits, descend};
use super::worker::Worker;
use crate::geometry::{Bounds, Point};
use crate::nesting::collision::{Boxes, NoFits, reach_at, single};
use crate::nesting::model::{Frontier, Layout, Piece, Piston};

/// Each pressure after the first is this share of the one before.
const EASING: f64 = 0.125;

/// The layout without overlap and inside `within`, if small shifts achieve that.
pub fn relaxed(worker: &mut Worker, layout: &Layout, within: Frontier) -> Option<Layout> {
    settle(worker, layout, within, Press { first: 0.0, stages: 0, most_growth: 0.0 })
}

/// The layout without overlap and nearly as tight as small shifts make it, unless it then takes over `most_area`.
pub fn compacted(worker: &mut Worker, layout: &Layout, within: Frontier, most_area: f64) -> Option<Layout> {
    let press = Press { first: worker.tuning().pressure, stages: 3, most_growth: most_area - within.area() };
    settle(worker, layout, within, press)
}

/// A valid layout, closed up to the last digits.
pub fn polished(worker: &mut Worker, layout: &Layout) -> Option<Layout> {
    let press = Press { first: worker.tuning().pressure * EASING, stages: 5, most_growth: 0.0 };
    settle(worker, layout, worker.scorer.frontier(layout), press)
}

/// With no stages, the frontier is held fast.
#[derive(Clone, Copy)]
struct Press {
    first: f64,
    stages: i32,
    /// Of the frontier's area.
    most_growth: f64,
}

fn settle(worker: &mut Worker, layout: &Layout, within: Frontier, press: Press) -> Option<Layout> {
    let (plate, length) = (&worker.instance().plates[layout.plate], worker.part_size());
    let pistons = if press.stages > 0 { within.pistons(plate) } else { Vec::new() };
    worker.count_moves(10 * layout.pieces.len());

    let no_fits = &mut worker.no_fits;
    dispatch!(no_fits.level, simd => Springs::new(simd, no_fits, layout, within, pistons, length)?.run(press))
}

/// Two pieces that lie near each other. Twice the same piece stands for it and the plate's edge.
#[derive(Default)]
struct Near {
    first: u32,
    second: u32,
    /// The first one's offset from the second when they were last measured.
    measured_at: Point,
    depth: f64,
    outward: Point,
    /// The square of the distance from there within which that measure holds.
    holds_within: f64,
}

/// What keeps one piece within the frontier.
struct Reach {
    /// The lowest and leftmost that its origin can be.
    least: Point,
    /// From its origin to its top right.
    extent: Point,
}

#[derive(Default)]
struct Strain {
    /// Of all the depths.
    squares: f64,
    deepest: f64,
}

/// The variables are each piece's x and y, and then how far each piston has given way.
struct Springs<'s, 'a, S> {
    simd: S,
    no_fits: &'s mut NoFits<'a>,
    layout: Layout,
    reaches: Vec<Reach>,
    within: Frontier,
    pistons: Vec<Piston>,
    /// By step: its corner now, and the force of the pieces on it.
    corners: Vec<Point>,
    pushes: Vec<Point>,
    /// Where each piece was when `near` was listed.
    listed_at: Vec<Point>,
    near: Vec<Near>,
    /// Of a usual part.
    length: f64,
    /// For each length of piston.
    pressure: f64,
}

impl<'s, 'a, S: Simd> Springs<'s, 'a, S> {
    #[inline(always)]
    fn new(
        simd: S,
        no_fits: &'s mut NoFits<'a>,
        layout: &Layout,
        within: Frontier,
        pistons: Vec<Piston>,
        length: f64,
    ) -> Option<Self> {
        let (instance, plate) = (no_fits.instance, &no_fits.instance.plates[layout.plate]);
        let reach = |piece: &Piece| {
            let shape = &instance.variant(piece.variant).bounds;
            let range = within.range(plate, shape, piece.at).and(plate.range(shape))?;
            Some(Reach { least: range.min, extent: plate.inner.max - range.max })
        };

        Some(Self {
            simd,
            reaches: layout.pieces.iter().map(reach).collect::<Option<_>>()?,
            no_fits,
            layout: layout.clone(),
            within,
            pistons,
            corners: within.corners().to_vec(),
            pushes: Vec::new(),
            listed_at: Vec::new(),
            near: Vec::new(),
            length,
            pressure: 0.0,
        })
    }

    #[inline(always)]
    fn run(mut self, press: Press) -> Option<Layout> {
        let coordinates = self.layout.pieces.iter().flat_map(|piece| [piece.at.x, piece.at.y]);
        let mut point: Vec<f64> = coordinates.chain(self.pistons.iter().map(|_| 0.0)).collect();
        let (count, longest_step) = (self.layout.pieces.len(), 0.1 * self.length);
        // The force on the pistons is shared by about as many chains of pieces as lie along them.
        let span = self.pistons.iter().map(Piston::length).sum::<f64>().max(self.length);

        let mut is_solved = false;
        for pressure in (0..press.stages).map(|stage| press.first * EASING.powi(stage)).chain([0.0]) {
            self.pressure = pressure;
            let (least_gain, least_share) = (1e-3 * (pressure * span).powi(2), if pressure > 0.0 { 0.0 } else { 0.05 });
            let limits = Limits { steps: 200 + 2 * count, longest_step, least_gain, least_share };
            is_solved = descend(&mut self, &mut point, &limits).is_none();

            // With less pressure the springs only push the pistons further out.
            let growth = self.pistons.iter().zip(&point[2 * count..]).map(|(piston, given)| piston.length() * given);
            if growth.sum::<f64>() > press.most_growth || self.no_fits.clock.expired() {
                return None;
            }
        }
        is_solved.then(|| self.into_layout())
    }

    /// Takes up the last slight overlaps with the frontier.
    fn into_layout(mut self) -> Layout {
        let inner = self.no_fits.instance.plates[self.layout.plate].inner;
        for (piece, reach) in self.layout.pieces.iter_mut().zip(&self.reaches) {
            let (step, _) = nearest_step(&self.corners, piece.at + reach.extent);
            let most =
                Bounds { min: reach.least + reach.extent, max: inner.max }.nearest(self.corners[step]) - reach.extent;
            piece.at = Bounds { min: reach.least, max: most }.nearest(piece.at);
        }
        self.layout
    }

    /// Lists the neighbours anew once a piece has moved further than the last list allowed for.
    #[inline(always)]
    fn keep_neighbours(&mut self) {
        let (instance, pieces, skin) = (self.no_fits.instance, &self.layout.pieces, 0.1 * self.length);
        let has_stayed =
            |(piece, at): (&Piece, &Point)| (piece.at.x - at.x).abs().max((piece.at.y - at.y).abs()) <= skin;
        if !self.listed_at.is_empty() && pieces.iter().zip(&self.listed_at).all(has_stayed) {
            return;
        }

        let mut boxes = Boxes::default();
        self.near.clear();
        for (index, piece) in pieces.iter().enumerate() {
            let reach = reach_at(instance.variant(piece.variant), piece.at, skin as f32);
            let near = |other: usize| Near { first: index as u32, second: other as u32, ..Near::default() };
            for word in 0..boxes.words() {
                self.near.extend(boxes.meeting(self.simd, word, reach).map(near));
            }
            self.near.extend(instance.plates[self.layout.plate].irregular.then(|| near(index)));
            boxes.set(index, reach);
        }
        self.listed_at = pieces.iter().map(|piece| piece.at).collect();
    }

    /// Sets each piece's gradient.
    #[inline(always)]
    fn press_on_walls(&mut self, gradient: &mut [f64], strain: &mut Strain) {
        self.pushes.clear();
        self.pushes.resize(self.corners.len(), Point::default());

        for (index, (piece, reach)) in self.layout.pieces.iter().zip(&self.reaches).enumerate() {
            let (before, (step, beyond)) =
                (positive(reach.least - piece.at), nearest_step(&self.corners, piece.at + reach.extent));
            (gradient[2 * index], gradient[2 * index + 1]) = (beyond.x - before.x, beyond.y - before.y);
            self.pushes[step] = self.pushes[step] + beyond;

            strain.squares += before.dot(before) + beyond.dot(beyond);
            strain.deepest = strain.deepest.max(2.0 * (before.x + before.y + beyond.x + beyond.y));
        }
    }

    /// Adds to each piece's gradient.
    #[inline(always)]
    fn press_on_neighbours(&mut self, gradient: &mut [f64], strain: &mut Strain) {
        let outside = Piece { variant: self.no_fits.plate(self.layout.plate), at: Point::default() };
        for near in &mut self.near {
            let (first, second) = (near.first as usize, near.second as usize);
            let moving = self.layout.pieces[first];
            let fixed = if first == second { outside } else { self.layout.pieces[second] };

            let offset = moving.at - fixed.at;
            let mut moved = offset - near.measured_at;
            if moved.dot(moved) >= near.holds_within {
                let pair = self.no_fits.pair(moving.variant, fixed.variant);
                let (contact, radius) = pair.region.lasting_contact(self.simd, pair.inward(single(offset)));
                let [x, y] = pair.outward(contact.outward).map(f64::from);
                (near.measured_at, near.depth, near.outward) = (offset, f64::from(contact.depth), Point::new(x, y));
                (near.holds_within, moved) = (f64::from(radius.max(-contact.depth)).powi(2), Point::default());
            }

            let depth = near.depth - near.outward.dot(moved);
            if depth > 0.0 {
                let Point { x, y } = near.outward * depth;
                gradient[2 * first] -= x;
                gradient[2 * first + 1] -= y;
                if first != second {
                    gradient[2 * second] += x;
                    gradient[2 * second + 1] += y;
                }
                strain.squares += depth * depth;
                strain.deepest = strain.deepest.max(depth);
            }
        }
    }
}

impl<S: Simd> Energy for Springs<'_, '_, S> {
    #[inline(always)]
    fn at(&mut self, point: &[f64], gradient: &mut [f64]) -> Option<f64> {
        let plate = &self.no_fits.instance.plates[self.layout.plate];
        let (places, given) = point.split_at(2 * self.layout.pieces.len());
        for (piece, place) in self.layout.pieces.iter_mut().zip(places.chunks_exact(2)) {
            piece.at = Point::new(place[0], place[1]);
        }
        self.corners.copy_from_slice(self.within.corners());
        for (piston, &given) in self.pistons.iter().zip(given) {
            self.corners[piston.step] = self.corners[piston.step] + piston.outward * given;
        }

        let mut strain = Strain::default();
        self.press_on_walls(gradient, &mut strain);
        self.keep_neighbours();
        self.press_on_neighbours(gradient, &mut strain);

        // The plate's own edge is a spring that stops each piston.
        let mut work = 0.0;
        for ((piston, given), slope) in self.pistons.iter().zip(given).zip(&mut gradient[places.len()..]) {
            let off_plate = (self.corners[piston.step] - plate.inner.max).dot(piston.outward).max(0.0);
            let force = self.pressure * piston.length();
            *slope = force - self.pushes[piston.step].dot(piston.outward) + off_plate;
            work += force * given + 0.5 * off_plate * off_plate;
            strain.deepest = strain.deepest.max(2.0 * off_plate);
        }

        let is_done = self.pressure == 0.0 && strain.deepest < 0.5 * plate.tolerance;
        (!is_done).then_some(0.5 * strain.squares + work)
    }
}

/// The step that `point` is least far out of, and how far.
#[inline(always)]
fn nearest_step(corners: &[Point], point: Point) -> (usize, Point) {
    let mut nearest = (0, positive(point - corners[0]));
    for (step, &corner) in corners.iter().enumerate().skip(1) {
        let beyond = positive(point - corner);
        if beyond.dot(beyond) < nearest.1.dot(nearest.1) {
            nearest = (step, beyond);
        }
    }
    nearest
}

#[inline(always)]
fn positive(Point { x, y }: Point) -> Point {
    Point::new(if x > 0.0 { x } else { 0.0 }, if y > 0.0 { y } else { 0.0 })
}
