//! Fills one plate piece by piece: finds the exact leftmost, then lowest, free position of a variant.
//!
//! That position lies on an edge of an NFP or of the IFP. Each edge is walked from its left end, jumping out of each NFP
//! that it is in, to its first free point. The free region only shrinks as the plate fills, so each variant keeps
//! these points, and no stretch is walked twice.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use fearless_simd::{Simd, dispatch};
use rustc_hash::FxHashMap;

use super::boxes::{Boxes, reach_at};
use super::catalogue::Catalogue;
use super::no_fits::{NoFits, single};
use super::packing::{Nest, Piece};
use crate::geometry::{Bounds, Point};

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

#[derive(Default)]
struct Frontier {
    /// How many of the plate's pieces have given their leads.
    seen: usize,
    leads: BinaryHeap<Lead>,
}

pub struct Filler {
    nest: Nest,
    within: Bounds,
    boxes: Boxes,
    frontiers: FxHashMap<u32, Frontier>,
    /// For each piece, a bit for each scout that found no room beside it.
    buried: Vec<u32>,
    /// Kinds.
    scouts: Vec<usize>,
}

impl Filler {
    /// Goes on filling `nest`, in the part of its room that is `within`.
    pub fn new(no_fits: &NoFits, nest: Nest, within: Bounds) -> Self {
        let mut boxes = Boxes::default();
        for (slot, piece) in nest.pieces.iter().enumerate() {
            boxes.set(slot, reach_at(no_fits.catalogue.variant(piece.variant), piece.at, 0.0));
        }
        Self { nest, within, boxes, frontiers: FxHashMap::default(), buried: Vec::new(), scouts: Vec::new() }
    }

    pub fn empty(no_fits: &NoFits, room: usize) -> Self {
        Self::new(no_fits, Nest { room, pieces: Vec::new() }, no_fits.catalogue.rooms[room].inner)
    }

    pub fn place(&mut self, no_fits: &NoFits, piece: Piece) {
        self.boxes.set(self.nest.pieces.len(), reach_at(no_fits.catalogue.variant(piece.variant), piece.at, 0.0));
        self.nest.pieces.push(piece);
    }

    pub fn nest(&self) -> &Nest {
        &self.nest
    }

    /// Whether `piece`, which lies within the IFP, overlaps nothing.
    pub fn is_free(&self, no_fits: &mut NoFits, piece: Piece) -> bool {
        let level = no_fits.level;
        let Some(mut walker) = self.walker(no_fits, piece.variant) else { return false };
        dispatch!(level, simd => walker.jump(simd, piece.at, LEFTWARD).is_none())
    }

    /// Finds the pieces beside which a small `kind` has no room, and from now on looks for no larger kind there.
    /// In a full plate that is most of them. Positions stay free, but one may rarely be missed.
    pub fn scout(&mut self, no_fits: &mut NoFits, kind: usize) {
        let (catalogue, level) = (no_fits.catalogue, no_fits.level);
        let (bit, smaller) = (1 << self.scouts.len(), self.smaller_scouts(catalogue, kind));
        let mut buried = std::mem::take(&mut self.buried);
        buried.resize(self.nest.pieces.len(), 0);
        buried.iter_mut().for_each(|bits| *bits |= bit);
        for variant in catalogue.kinds[kind].usual.clone().take(4) {
            let Some(mut walker) = self.walker(no_fits, variant) else { continue };
            for (piece, bits) in self.nest.pieces.iter().zip(&mut buried) {
                if *bits & bit != 0 && *bits & smaller == 0 && dispatch!(level, simd => walker.has_room(simd, *piece)) {
                    *bits &= !bit;
                }
            }
        }
        self.buried = buried;
        self.scouts.push(kind);
    }

    fn smaller_scouts(&self, catalogue: &Catalogue, kind: usize) -> u32 {
        let form = |kind: usize| &catalogue.forms[catalogue.kinds[kind].form];
        let smaller = |scout: usize| {
            form(scout).filled_area <= form(kind).filled_area && form(scout).girth <= 1.1 * form(kind).girth
        };
        self.scouts.iter().enumerate().map(|(bit, &scout)| u32::from(smaller(scout)) << bit).sum()
    }

    fn walker<'w, 'a>(&'w self, no_fits: &'w mut NoFits<'a>, variant: u32) -> Option<Walker<'w, 'a>> {
        let room = &no_fits.catalogue.rooms[self.nest.room];
        let range = room.range_within(&self.within, &no_fits.catalogue.variant(variant).bounds)?;
        let outside = room.irregular.then(|| no_fits.room(self.nest.room));
        let (pieces, boxes, tolerance) = (&self.nest.pieces, &self.boxes, room.tolerance);
        Some(Walker { no_fits, pieces, boxes, outside, variant, range, tolerance, edges: Vec::new() })
    }

    pub fn finish(self) -> Nest {
        self.nest
    }

    /// The leftmost, then lowest, free position.
    pub fn position(&mut self, no_fits: &mut NoFits, variant: u32) -> Option<Point> {
        let (catalogue, level) = (no_fits.catalogue, no_fits.level);
        let smaller = self.smaller_scouts(catalogue, catalogue.variant(variant).kind as usize);
        let frontier = self.frontiers.remove(&variant);
        let (known, mut frontier) = (frontier.is_some(), frontier.unwrap_or_default());
        let buried = |index: usize| self.buried.get(index).is_some_and(|bits| bits & smaller != 0);
        let mut walker = self.walker(no_fits, variant)?;
        let position = dispatch!(level, simd => walker.first_free(simd, &mut frontier, known, buried));
        self.frontiers.insert(variant, frontier);
        position
    }
}

/// Whether `piece` overlaps none of the few pieces of `nest`.
pub fn is_clear(no_fits: &mut NoFits, nest: &Nest, piece: Piece) -> bool {
    let tolerance = no_fits.catalogue.rooms[nest.room].tolerance as f32;
    dispatch!(no_fits.level, simd => {
        for fixed in nest.pieces.iter().rev() {
            let pair = no_fits.pair(piece.variant, fixed.variant);
            if pair.region.depth(simd, pair.inward(single(piece.at - fixed.at))) > tolerance {
                return false;
            }
        }
        true
    })
}

struct Walker<'w, 'a> {
    no_fits: &'w mut NoFits<'a>,
    pieces: &'w [Piece],
    boxes: &'w Boxes,
    outside: Option<u32>,
    variant: u32,
    range: Bounds,
    tolerance: f64,
    edges: Vec<(Point, Point)>,
}

impl Walker<'_, '_> {
    #[inline(always)]
    fn first_free<S: Simd>(
        &mut self,
        simd: S,
        frontier: &mut Frontier,
        known: bool,
        buried: impl Fn(usize) -> bool,
    ) -> Option<Point> {
        if !known {
            let [origin, right, _, top] = self.range.corners();
            self.edges.extend([(origin, top), (origin, right)]);
            if let Some(outside) = self.outside {
                self.gather(outside, Point::default());
            }
        }
        let own = self.no_fits.catalogue.variant(self.variant).reach.map(f64::from);
        for (index, piece) in self.pieces.iter().enumerate().skip(frontier.seen).filter(|(index, _)| !buried(*index)) {
            let reach = self.no_fits.catalogue.variant(piece.variant).reach.map(f64::from);
            let corner = piece.at + Point::new(reach[0] - own[2], reach[1] - own[3]);
            frontier.leads.push(Lead { key: corner.dot(LEFTWARD), source: Source::Piece(index) });
        }
        frontier.seen = self.pieces.len();
        let mut last_free = None;
        loop {
            while let Some((start, end)) = self.edges.pop() {
                if self.edges.len() % EDGES_BETWEEN_CLOCKS == EDGES_BETWEEN_CLOCKS - 1 && self.no_fits.clock.overdue() {
                    return None;
                }
                if let Some(free) = self.walk(simd, start, end) {
                    frontier.leads.push(Lead { key: free.dot(LEFTWARD), source: Source::Stretch(free, end) });
                    if last_free == Some(start) && free == start {
                        return Some(free);
                    }
                }
            }
            last_free = None;
            match frontier.leads.pop()?.source {
                Source::Piece(index) => self.gather(self.pieces[index].variant, self.pieces[index].at),
                Source::Stretch(start, end) => {
                    self.edges.push((start, end));
                    last_free = Some(start);
                }
            }
        }
    }

    #[inline(always)]
    fn has_room<S: Simd>(&mut self, simd: S, beside: Piece) -> bool {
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
    fn jump<S: Simd>(&mut self, simd: S, point: Point, direction: Point) -> Option<f64> {
        let reach = reach_at(self.no_fits.catalogue.variant(self.variant), point, -0.5 * self.tolerance as f32);
        for word in (0..self.boxes.words()).rev() {
            for slot in self.boxes.meeting(simd, word, reach) {
                let Piece { variant, at } = self.pieces[slot];
                if let Some(jump) = self.jump_from(simd, variant, point - at, direction) {
                    return Some(jump);
                }
            }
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
