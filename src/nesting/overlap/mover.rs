//! Moves one piece to where its weighted overlap is least: descends from its own spot and from the best few others.

use fearless_simd::Simd;

use super::contacts::Contacts;
use super::field::{Field, Spot};
use super::scouting::Starts;
use crate::geometry::{Bounds, Point};
use crate::nesting::boxes::reach_at;
use crate::nesting::crew::Worker;
use crate::nesting::no_fits::single;
use crate::nesting::packing::Piece;
use crate::nesting::tuning::{sliding, turning};

/// One move's view of the field.
pub struct Mover<'m, 'a> {
    pub worker: &'m mut Worker<'a>,
    pub field: &'m Field,
    /// Of the moving piece against each other one; its own entry is against the plate's edge.
    pub weights: &'m [f32],
    pub index: usize,
}

impl Mover<'_, '_> {
    /// The best spot that it finds for the lifted piece. `None` if it finds no sheet that the piece fits.
    #[inline(always)]
    pub fn best_spot<S: Simd>(&mut self, simd: S) -> Option<Spot> {
        let (catalogue, current) = (self.worker.no_fits.catalogue, self.field.spots[self.index]);
        let kind = catalogue.kind_of(current.piece.variant);
        let turns = if self.turns_finely(kind) { turning::TRIALS } else { 0 };
        let (mut best, mut starts) = ((f32::MAX, None), Starts::none(current));
        // One loop for all the starts, so that the descent is inlined once.
        for start in 0_usize.. {
            let spot = match start.checked_sub(turns + 1) {
                None if start == 0 => current,
                None => Spot {
                    piece: Piece { variant: self.turned(kind, current.piece.variant), ..current.piece },
                    ..current
                },
                Some(rank) => {
                    if rank == 0 {
                        self.scout(simd, current, &mut starts);
                    }
                    let Some(spot) = starts.get(rank) else { break };
                    spot
                }
            };
            let Some(range) = self.field.range(catalogue, spot) else { continue };
            let (cost, spot) = self.descend(simd, spot, &range, best.0);
            if cost < best.0 {
                best = (cost, Some(spot));
            }
            if cost == 0.0 {
                break;
            }
        }
        best.1
    }

    /// The weighted overlap at `spot`, with the lines of all neighbours within `near` noted in `contacts`.
    #[inline(always)]
    fn probe<S: Simd>(&mut self, simd: S, Spot { sheet, piece }: Spot, near: f32, contacts: &mut Contacts) -> f32 {
        self.worker.evaluations += 1;
        let (no_fits, penalty, sheet) = (&mut self.worker.no_fits, self.worker.penalty, &self.field.sheets[sheet]);
        let room = &no_fits.catalogue.rooms[sheet.room];
        let (reach, tolerance) =
            (reach_at(no_fits.catalogue.variant(piece.variant), piece.at, near), room.tolerance as f32);
        let price = |depth: f32| penalty.of(depth.max(0.0)) * f32::from(depth > tolerance);
        let mut cost = 0.0;
        contacts.clear();
        if room.irregular {
            let contact = no_fits.pair(piece.variant, no_fits.room(sheet.room)).region.contact(simd, single(piece.at));
            let weight = self.weights[self.index] * penalty.size(piece.variant);
            cost = weight * price(contact.depth);
            contacts.push(contact.outward, contact.depth, weight);
        }
        for word in 0..sheet.boxes.words() {
            for slot in sheet.boxes.meeting(simd, word, reach) {
                let other = sheet.members[slot] as usize;
                let fixed = self.field.spots[other].piece;
                let pair = no_fits.pair(piece.variant, fixed.variant);
                let contact = pair.region.contact(simd, pair.inward(single(piece.at - fixed.at)));
                let weight = self.weights[other] * penalty.size(fixed.variant);
                cost += weight * price(contact.depth);
                if contact.depth > -2.0 * near {
                    contacts.push(pair.outward(contact.outward), contact.depth, weight);
                }
            }
        }
        cost
    }

    /// Steps from contact to contact while the cost falls.
    #[inline(always)]
    fn descend<S: Simd>(&mut self, simd: S, mut spot: Spot, range: &Bounds, rival: f32) -> (f32, Spot) {
        let catalogue = self.worker.no_fits.catalogue;
        let tolerance = catalogue.rooms[self.field.sheets[spot.sheet].room].tolerance as f32;
        let [left, bottom, right, top] = catalogue.variant(spot.piece.variant).reach;
        let size = ((right - left) * (top - bottom)).sqrt();
        let (near, trust) = (sliding::NEAR * size, sliding::LONGEST_STEP * size);
        let (mut here, mut there) = (Contacts::default(), Contacts::default());
        spot.piece.at = range.nearest(spot.piece.at);
        let (mut cost, mut trial, mut step, mut refused) = (f32::MAX, spot, [0.0; 2], false);
        for round in 0..=sliding::MOST_STEPS {
            let trial_cost = self.probe(simd, trial, near, &mut there);
            if trial_cost < cost {
                (cost, spot, here, refused) = (trial_cost, trial, there, false);
            } else if std::mem::replace(&mut refused, true) {
                break;
            } else {
                here.learn(&there, step, tolerance);
            }
            if cost == 0.0 {
                break;
            }
            let predicted;
            (step, predicted) = here.best_step(simd, self.worker.penalty, (spot.piece.at, range), trust, tolerance);
            if predicted > sliding::WORTHWHILE * cost || (round > 0 && predicted > sliding::HOPELESS * rival) {
                break;
            }
            trial.piece.at = range.nearest(spot.piece.at + Point::new(f64::from(step[0]), f64::from(step[1])));
        }
        (cost, spot)
    }
}
