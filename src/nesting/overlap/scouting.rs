//! Finds the spots from which a move is worth descending: by surveys, by random samples and by turns on the spot.

use fearless_simd::Simd;
use rand::{Rng, RngExt};

use super::field::Spot;
use super::mover::Mover;
use crate::geometry::{Bounds, Point};
use crate::nesting::boxes::reach_at;
use crate::nesting::catalogue::Kind;
use crate::nesting::crew::Worker;
use crate::nesting::no_fits::single;
use crate::nesting::packing::Piece;
use crate::nesting::tuning::scouting::{
    FAR_SAMPLES, MOST_SURVEYED_KINDS, NEAR_ONLY, NEAR_REACH, NEAR_SAMPLES, SAME_SPOT, STARTS, SURVEY_WORK, WINDOW_CELLS,
};
use crate::nesting::tuning::turning;

/// Steps of this prime visit each of fewer choices once, in a mixed order.
const MIXING_STEP: usize = 1_000_003;

/// The cheapest spots so far, in order.
pub struct Starts([(f32, Spot); STARTS]);

impl Starts {
    #[inline(always)]
    pub fn none(filler: Spot) -> Self {
        Self([(f32::MAX, filler); STARTS])
    }

    #[inline(always)]
    pub fn get(&self, rank: usize) -> Option<Spot> {
        self.0.get(rank).filter(|start| start.0 < f32::MAX).map(|start| start.1)
    }

    /// The cost that a spot must be below to get in.
    #[inline(always)]
    fn limit(&self) -> f32 {
        self.0[STARTS - 1].0
    }

    #[inline(always)]
    fn offer(&mut self, cost: f32, spot: Spot) {
        if cost < self.limit() {
            let mut rank = STARTS - 1;
            while rank > 0 && cost < self.0[rank - 1].0 {
                self.0[rank] = self.0[rank - 1];
                rank -= 1;
            }
            self.0[rank] = (cost, spot);
        }
    }
}

impl Mover<'_, '_> {
    /// Fine turns multiply the NFPs, so they wait until the usual ones have given their best.
    #[inline(always)]
    pub fn turns_finely(&self, kind: &Kind) -> bool {
        !kind.fine.is_empty() && self.worker.progress >= turning::FROM
    }

    /// A fine or tilted variant near `variant`.
    pub fn turned(&mut self, kind: &Kind, variant: u32) -> u32 {
        let tilts = turning::TILTS.len() as u32;
        if let Some(usual) = kind.untilted(variant).filter(|_| !kind.tilted.is_empty()) {
            return kind.tilted.start + (usual - kind.usual.start) * tilts + self.worker.random.random_range(0..tilts);
        }
        let (variant, (step, count)) = (self.worker.no_fits.catalogue.variant(variant), kind.fine_step);
        let steps = (turning::WIDEST / step).max(1.0).powf(self.worker.random.random())
            * if self.worker.random.random() { 1.0 } else { -1.0 };
        let index = (variant.rotation / step + steps).round().rem_euclid(f64::from(count)) as u32;
        let face_down = variant.mirrored && kind.fine.len() as u32 > count;
        kind.fine.start + index + if face_down { count } else { 0 }
    }

    /// Offers some spots nearby, and mostly also the best that it finds anywhere.
    #[inline(always)]
    pub fn scout<S: Simd>(&mut self, simd: S, current: Spot, starts: &mut Starts) {
        let catalogue = self.worker.no_fits.catalogue;
        let (kind, bounds) =
            (catalogue.kind_of(current.piece.variant), catalogue.variant(current.piece.variant).bounds);
        let near_only = self.field.sheets.len() == 1 && self.worker.random.random_bool(NEAR_ONLY);
        let done_afar =
            near_only || (catalogue.kinds.len() <= MOST_SURVEYED_KINDS && self.survey(simd, current, starts));
        let (count, reach) =
            (NEAR_SAMPLES + if done_afar { 0 } else { FAR_SAMPLES }, NEAR_REACH * bounds.width().min(bounds.height()));
        let fine = self.turns_finely(kind);
        for sample in 0..count {
            let random = &mut self.worker.random;
            let variants = if fine && random.random_bool(turning::SAMPLED) { &kind.fine } else { &kind.usual };
            let mut spot =
                Spot { piece: Piece { variant: random.random_range(variants.clone()), ..current.piece }, ..current };
            if sample >= NEAR_SAMPLES && self.field.sheets.len() > 1 {
                spot.sheet = random.random_range(0..self.field.sheets.len());
            }
            let Some(range) = self.field.range(catalogue, spot) else { continue };
            let share = Point::new(random.random(), random.random());
            // Samples from beyond the IFP land on its edges, where good spots often are.
            let area =
                if sample < NEAR_SAMPLES { Bounds::of([current.piece.at]).grown(reach) } else { range.grown(reach) };
            spot.piece.at = range.nearest(area.min + Point::new(share.x * area.width(), share.y * area.height()));
            let cost = self.cost(simd, spot, starts.limit());
            starts.offer(cost, spot);
        }
    }

    /// Keeps the cheapest cells of some sheets, for some orientations. False if a sheet is no plain rectangle.
    #[inline(always)]
    fn survey<S: Simd>(&mut self, simd: S, current: Spot, starts: &mut Starts) -> bool {
        let Worker { no_fits, penalty, random, stamps, survey, .. } = &mut *self.worker;
        let (catalogue, sheets) = (no_fits.catalogue, &self.field.sheets);
        let kind = catalogue.variant(current.piece.variant).kind;
        let (usual, cell) = (&catalogue.kinds[kind as usize].usual, f64::from(stamps.cell(kind)));
        let choices = usual.len() * sheets.len();
        let (first, mut work, mut complete) = (random.random_range(0..choices), 0, true);
        for choice in (0..choices).map(|step| (first + step * MIXING_STEP) % choices) {
            let (index, variant) = (choice / usual.len(), usual.start + (choice % usual.len()) as u32);
            let spot = Spot { sheet: index, piece: Piece { variant, ..current.piece } };
            let (Some(range), sheet) = (self.field.range(catalogue, spot), &sheets[index]) else { continue };
            if catalogue.rooms[sheet.room].irregular {
                complete = false;
                continue;
            }
            let window = window(random, &range, cell);
            survey.cover(&window, cell);
            work += survey.size() + 20;
            let [low, high] = [window.min, window.max].map(|at| reach_at(catalogue.variant(variant), at, 0.0));
            for word in 0..sheet.boxes.words() {
                for slot in sheet.boxes.meeting(simd, word, [low[0], low[1], high[2], high[3]]) {
                    let other = sheet.members[slot] as usize;
                    let fixed = self.field.spots[other].piece;
                    let (stamp, entries) = stamps.get(simd, no_fits, penalty, variant, fixed.variant);
                    survey.add(simd, fixed.at, self.weights[other], stamp, entries);
                    work += entries.len() + 8;
                }
            }
            let own = index == current.sheet && variant == current.piece.variant;
            survey.offer(simd, starts.limit(), |cost, at| {
                if !own || at.distance(current.piece.at) > SAME_SPOT * cell {
                    starts.offer(cost, Spot { sheet: index, piece: Piece { variant, at } });
                }
                starts.limit()
            });
            if work > SURVEY_WORK {
                break;
            }
        }
        complete
    }

    /// The weighted overlap at `spot`, or anything from `limit` up once it is known to be no less.
    #[inline(always)]
    fn cost<S: Simd>(&mut self, simd: S, Spot { sheet, piece }: Spot, limit: f32) -> f32 {
        self.worker.evaluations += 1;
        let (no_fits, penalty, sheet) = (&mut self.worker.no_fits, self.worker.penalty, &self.field.sheets[sheet]);
        let reach = reach_at(no_fits.catalogue.variant(piece.variant), piece.at, 0.0);
        let mut cost = 0.0;
        if no_fits.catalogue.rooms[sheet.room].irregular {
            let depth = no_fits.pair(piece.variant, no_fits.room(sheet.room)).region.depth(simd, single(piece.at));
            cost = self.weights[self.index] * penalty.size(piece.variant) * penalty.of(depth) * f32::from(depth > 0.0);
        }
        for word in 0..sheet.boxes.words() {
            for slot in sheet.boxes.meeting(simd, word, reach) {
                let other = sheet.members[slot] as usize;
                let fixed = self.field.spots[other].piece;
                let pair = no_fits.pair(piece.variant, fixed.variant);
                let depth = pair.region.depth(simd, pair.inward(single(piece.at - fixed.at)));
                cost += self.weights[other] * penalty.size(fixed.variant) * penalty.of(depth) * f32::from(depth > 0.0);
                if cost >= limit {
                    return cost;
                }
            }
        }
        cost
    }
}

/// As much of `range` as one survey covers, at a random place in which the edges get their due.
#[inline(always)]
fn window(random: &mut impl Rng, range: &Bounds, cell: f64) -> Bounds {
    let height = range.height().min(WINDOW_CELLS.sqrt() * cell);
    let size = Point::new(range.width().min(WINDOW_CELLS * cell * cell / height.max(cell)), height);
    let mut shift = |whole: f64, part: f64| (random.random::<f64>() * whole - part / 2.0).min(whole - part).max(0.0);
    let min = range.min + Point::new(shift(range.width(), size.x), shift(range.height(), size.y));
    Bounds { min, max: min + size }
}
