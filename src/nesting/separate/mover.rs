//! Moves one piece to where its weighted overlap is least: descends from its own spot and from the best few others.

use fearless_simd::Simd;

use super::contacts::Contacts;
use super::field::{Field, Spot};
use super::sampling::Sampler;
use super::starts::Starts;
use super::worker::Worker;
use crate::geometry::{Bounds, Point};
use crate::nesting::collision::{reach_at, single};
use crate::nesting::model::Piece;

/// One move's view of the field.
pub struct Mover<'m, 'a> {
    pub worker: &'m mut Worker<'a>,
    pub field: &'m Field,
    /// Of the moving piece against each other one; its own entry is against the plate's edge.
    pub weights: &'m [f32],
    pub index: usize,
}

impl<'a> Mover<'_, 'a> {
    #[inline(always)]
    fn sampler(&mut self) -> Sampler<'_, 'a> {
        Sampler { worker: self.worker, field: self.field, weights: self.weights, index: self.index }
    }

    /// The best spot that it finds for the lifted piece. `None` if it finds no plate that the piece fits.
    #[inline(always)]
    pub fn best_spot<S: Simd>(&mut self, simd: S) -> Option<Spot> {
        let (instance, current) = (self.worker.instance(), self.field.spots[self.index]);
        let kind = instance.kind_of(current.piece.variant);
        let turns = if self.sampler().turns_finely(kind) { instance.tuning.turn_trials } else { 0 };
        let (mut best, mut starts) = ((f32::MAX, None), Starts::none(current));

        // One loop for all the starts, so that the descent is inlined once.
        for start in 0_usize.. {
            let spot = match start.checked_sub(turns + 1) {
                None if start == 0 => current,
                None => Spot {
                    piece: Piece { variant: self.sampler().turned(kind, current.piece.variant), ..current.piece },
                    ..current
                },
                Some(rank) => {
                    if rank == 0 {
                        self.sampler().sample(simd, current, &mut starts);
                    }
                    let Some(spot) = starts.get(rank) else { break };
                    spot
                }
            };

            let Some(range) = self.field.range(instance, spot) else { continue };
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
    fn probe<S: Simd>(&mut self, simd: S, Spot { layout, piece }: Spot, near: f32, contacts: &mut Contacts) -> f32 {
        self.worker.evaluations += 1;
        let (no_fits, penalty, layout) = (&mut self.worker.no_fits, self.worker.penalty, &self.field.layouts[layout]);
        let plate = &no_fits.instance.plates[layout.plate];
        let (reach, tolerance) =
            (reach_at(no_fits.instance.variant(piece.variant), piece.at, near), plate.tolerance as f32);
        let price = |depth: f32| penalty.of(depth.max(0.0)) * f32::from(depth > tolerance);

        let mut cost = 0.0;
        contacts.clear();
        if plate.irregular {
            let contact =
                no_fits.pair(piece.variant, no_fits.plate(layout.plate)).region.contact(simd, single(piece.at));
            let weight = self.weights[self.index] * penalty.size(piece.variant);
            cost = weight * price(contact.depth);
            contacts.push(contact.outward, contact.depth, weight);
        }

        for word in 0..layout.boxes.words() {
            for slot in layout.boxes.meeting(simd, word, reach) {
                let other = layout.members[slot] as usize;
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
        let (instance, tuning) = (self.worker.instance(), self.worker.tuning());
        let tolerance = instance.plates[self.field.layouts[spot.layout].plate].tolerance as f32;
        let [left, bottom, right, top] = instance.variant(spot.piece.variant).reach;
        let size = ((right - left) * (top - bottom)).sqrt();
        let (near, trust) = (tuning.slide_margin * size, tuning.longest_slide * size);

        let (mut here, mut there) = (Contacts::default(), Contacts::default());
        spot.piece.at = range.nearest(spot.piece.at);
        let (mut cost, mut trial, mut step, mut refused) = (f32::MAX, spot, [0.0; 2], false);
        for round in 0..=tuning.most_slides {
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
            if predicted > tuning.worthwhile_slide * cost || (round > 0 && predicted > tuning.hopeless_slide * rival) {
                break;
            }
            trial.piece.at = range.nearest(spot.piece.at + Point::new(f64::from(step[0]), f64::from(step[1])));
        }
        (cost, spot)
    }
}
