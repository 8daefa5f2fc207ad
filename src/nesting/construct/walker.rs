//! Finds the exact leftmost, then lowest, free position of one variant.
//!
//! That position lies on an edge of an NFP or of the IFP. Each edge is walked from its left end, jumping out of each NFP
//! that it is in, to its first free point. The free region only shrinks as the plate fills, so each variant keeps
//! these points, and no stretch is walked twice.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use fearless_simd::Simd;

use crate::geometry::{Bounds, Point};
use crate::nesting::collision::{Boxes, NoFits, reach_at, single};
use crate::nesting::model::Piece;

/// Leftmost, then lowest. The slight tilt breaks the ties that rounding would decide.
pub const LEFTWARD: Point = Point::new(1.0, 1e-5);
/// The NFP of a plate with many defects has thousands of edges.
const EDGES_BETWEEN_CLOCKS: usize = 128;

/// Where a free position may be.
struct Lead {
    /// No free position that this lead gives has a lower one.
    key: f64,
    source: Source,
}

enum Source {
    /// The edges of a piece's NFP, not yet walked.
    Piece(usize),
    /// What is left of an edge.
    Stretch(Point, Point),
}

impl Ord for Lead {
    fn cmp(&self, other: &Self) -> Ordering {
        other.key.total_cmp(&self.key)
    }
}

impl PartialOrd for Lead {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Lead {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Lead {}

/// What is known of one variant's free positions.
#[derive(Default)]
pub struct Leads {
    /// How many of the plate's pieces have given their leads.
    seen: usize,
    heap: BinaryHeap<Lead>,
    /// Whether the plate has given its own.
    is_started: bool,
}

pub struct Walker<'w, 'a> {
    pub no_fits: &'w mut NoFits<'a>,
    pub pieces: &'w [Piece],
    pub boxes: &'w Boxes,
    /// What stands for the plate in an NFP, if it is no rectangle.
    pub outside: Option<u32>,
    /// More positions that are barred.
    pub barred: Vec<Bounds>,
    pub variant: u32,
    pub range: Bounds,
    pub tolerance: f64,
    /// Those that wait to be walked.
    pub edges: Vec<(Point, Point)>,
}

impl Walker<'_, '_> {
    /// It does not look beside the pieces that are `buried`.
    #[inline(always)]
    pub fn first_free<S: Simd>(&mut self, simd: S, leads: &mut Leads, buried: impl Fn(usize) -> bool) -> Option<Point> {
        if !std::mem::replace(&mut leads.is_started, true) {
            self.gather_from_plate();
        }
        self.add_new_pieces(leads, buried);

        // The start of the best lead is the answer if it is still free.
        let mut best_start = None;
        loop {
            while let Some((start, end)) = self.edges.pop() {
                if self.edges.len() % EDGES_BETWEEN_CLOCKS == EDGES_BETWEEN_CLOCKS - 1 && self.no_fits.clock.overdue() {
                    return None;
                }
                if let Some(free) = self.walk(simd, start, end) {
                    leads.heap.push(Lead { key: free.dot(LEFTWARD), source: Source::Stretch(free, end) });
                    if best_start == Some(start) && free == start {
                        return Some(free);
                    }
                }
            }

            best_start = None;
            match leads.heap.pop()?.source {
                Source::Piece(index) => self.gather(self.pieces[index].variant, self.pieces[index].at),
                Source::Stretch(start, end) => {
                    self.edges.push((start, end));
                    best_start = Some(start);
                }
            }
        }
    }

    fn gather_from_plate(&mut self) {
        let [origin, right, _, top] = self.range.corners();
        self.edges.extend([(origin, top), (origin, right)]);
        if let Some(outside) = self.outside {
            self.gather(outside, Point::default());
        }

        for [_, right, corner, top] in self.barred.iter().map(Bounds::corners) {
            let sides = [right, top].map(|start| clipped(start, corner, &self.range, self.tolerance));
            self.edges.extend(sides.into_iter().flatten());
        }
    }

    fn add_new_pieces(&self, leads: &mut Leads, buried: impl Fn(usize) -> bool) {
        let instance = self.no_fits.instance;
        let own = instance.variant(self.variant).reach.map(f64::from);
        for (index, piece) in self.pieces.iter().enumerate().skip(leads.seen).filter(|(index, _)| !buried(*index)) {
            let reach = instance.variant(piece.variant).reach.map(f64::from);
            let corner = piece.at + Point::new(reach[0] - own[2], reach[1] - own[3]);
            leads.heap.push(Lead { key: corner.dot(LEFTWARD), source: Source::Piece(index) });
        }
        leads.seen = self.pieces.len();
    }

    #[inline(always)]
    pub fn has_room<S: Simd>(&mut self, simd: S, beside: Piece) -> bool {
        self.edges.clear();
        self.gather(beside.variant, beside.at);
        while let Some((start, end)) = self.edges.pop() {
            if self.walk(simd, start, end).is_some() {
                return true;
            }
        }
        false
    }

    /// Notes those edges of an NFP that can hold a piece back, cut to the IFP.
    fn gather(&mut self, fixed: u32, at: Point) {
        for (start, end) in self.no_fits.pair(self.variant, fixed).edges() {
            if LEFTWARD.cross(end - start) >= 0.0 || (end - start).dot(end - start) <= self.tolerance * self.tolerance {
                let (start, end) = if (end - start).dot(LEFTWARD) < 0.0 { (end, start) } else { (start, end) };
                self.edges.extend(clipped(start + at, end + at, &self.range, self.tolerance));
            }
        }
    }

    /// The first free point from `start` to `end`.
    #[inline(always)]
    fn walk<S: Simd>(&mut self, simd: S, start: Point, end: Point) -> Option<Point> {
        let length = start.distance(end);
        let direction = if length > 0.0 { (end - start) * (1.0 / length) } else { Point::new(1.0, 0.0) };
        let (mut travelled, mut point) = (0.0, start);
        while let Some(jump) = self.jump(simd, point, direction) {
            if travelled >= length || travelled + jump > length + self.tolerance {
                return None;
            }
            travelled += jump;
            point = if travelled >= length { end } else { start + direction * travelled };
        }
        Some(point)
    }

    /// How far it is out of an NFP that `point` is in.
    #[inline(always)]
    pub fn jump<S: Simd>(&mut self, simd: S, point: Point, direction: Point) -> Option<f64> {
        let reach = reach_at(self.no_fits.instance.variant(self.variant), point, -0.5 * self.tolerance as f32);
        for word in (0..self.boxes.words()).rev() {
            for slot in self.boxes.meeting(simd, word, reach) {
                let Piece { variant, at } = self.pieces[slot];
                if let Some(jump) = self.jump_from(simd, variant, point - at, direction) {
                    return Some(jump);
                }
            }
        }

        if let Some(barred) = self.barred.iter().find(|barred| barred.grown(-self.tolerance).contains(point)) {
            let exit =
                |at: f64, step: f64, low: f64, high: f64| (if step < 0.0 { at - low } else { high - at }) / step.abs();
            let across = exit(point.x, direction.x, barred.min.x, barred.max.x);
            return Some(across.min(exit(point.y, direction.y, barred.min.y, barred.max.y)));
        }
        self.jump_from(simd, self.outside?, point, direction)
    }

    #[inline(always)]
    fn jump_from<S: Simd>(&mut self, simd: S, fixed: u32, offset: Point, direction: Point) -> Option<f64> {
        let (pair, tolerance) = (self.no_fits.pair(self.variant, fixed), self.tolerance as f32);
        let point = pair.inward(single(offset));
        if pair.region.depth(simd, point) <= tolerance {
            return None;
        }
        Some(f64::from(pair.region.exit(simd, point, pair.inward(single(direction)), tolerance / 2.0)))
    }
}

/// The part of a segment that lies in `range`. An end that misses it by less than `slack` is moved in.
fn clipped(start: Point, end: Point, range: &Bounds, slack: f64) -> Option<(Point, Point)> {
    if range.contains(start) && range.contains(end) {
        return Some((start, end));
    }
    let pull = |value: f64, low: f64, high: f64| {
        if (low - slack..=high + slack).contains(&value) { value.clamp(low, high) } else { value }
    };
    let pulled =
        |point: Point| Point::new(pull(point.x, range.min.x, range.max.x), pull(point.y, range.min.y, range.max.y));
    let (start, along) = (pulled(start), pulled(end) - pulled(start));
    let (mut first, mut last) = (0.0_f64, 1.0_f64);
    for (from, step, low, high) in
        [(start.x, along.x, range.min.x, range.max.x), (start.y, along.y, range.min.y, range.max.y)]
    {
        if step != 0.0 {
            let (a, b) = ((low - from) / step, (high - from) / step);
            (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
        } else if from < low || from > high {
            return None;
        }
    }
    (first <= last).then(|| (pulled(start + along * first), pulled(start + along * last)))
}
