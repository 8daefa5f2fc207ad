//! Decides which parts share a plate, by recombining the good plates that the search has met.
//!
//! The goal is the record's plates with the emptiest made narrower. Every good nest goes into an album, whose linear
//! programme prices the kinds. A beam search picks the nests that together hold the most, and from there traders and
//! stirrers try to place the pieces that still wait. Stackers and splicers make new nests from parts of the album's,
//! and finishers look for the one nest that it lacks.

mod album;
mod beam;
mod berths;
mod desk;
mod drafts;
mod finisher;
#[cfg(test)]
mod fixtures;
mod flips;
mod splicing;
mod stacker;
mod stacking;
mod stirrer;
mod trader;

use std::time::Duration;

use self::album::Album;
use self::berths::narrowed;
use self::desk::Desk;
use self::stacking::Yard;
use super::crew::Crew;
use super::packing::Nest;
use super::record::Record;
use super::tuning::exchange::ROUND_SECONDS_A_PIECE;

/// Of the memory limit: for the halves of all the splicers, whose lists can take twice what they hold, and for the grids.
const HALVES_MEMORY: f64 = 0.06;
const GRIDS_MEMORY: f64 = 0.06;

/// Meets goal after goal, until the crew's progress is `until` or one goal has taken the share `patience`.
/// The record must be complete.
pub fn exchange(crew: &mut Crew, demand: &[usize], until: f64, patience: f64, record: &Record) {
    let (catalogue, mut known) = (crew.catalogue, Vec::<Nest>::new());
    let mut yards = crew.states(|_| Yard::new(catalogue, crew.bytes_each(GRIDS_MEMORY)));
    while !record.is_optimal() && !crew.is_spent() {
        let (best, deadline) = (record.packing(), until.min(crew.progress() + patience));
        let Some((berths, start)) = narrowed(catalogue, &best).filter(|_| best.nests.len() > 1) else { return };
        let pieces = best.nests.iter().map(|nest| nest.pieces.len()).max().unwrap_or(1);
        let slice = crew.share_of(Duration::from_secs_f64(ROUND_SECONDS_A_PIECE * pieces as f64));
        let mut album = Album::new(catalogue, &berths, demand, known.into_iter().chain(best.nests));
        let (bytes, stacks) = (crew.bytes_each(HALVES_MEMORY), Yard::suits(catalogue, pieces));
        let desk = |(worker, yard)| Desk::new(worker, &album, &start, (yard, stacks), bytes);
        let mut desks: Vec<Desk> = crew.workers.iter_mut().zip(&mut yards).map(desk).collect();
        let mut found = Vec::new();
        while found.is_empty() {
            if crew.progress() >= deadline || crew.is_spent() {
                return;
            }
            found.extend(crew.round(slice, &mut desks, |worker, desk| desk.work(worker, &album)).into_iter().flatten());
            album.extend(desks.iter_mut().flat_map(|desk| desk.met.drain(..)));
            found.iter().for_each(|packing| record.offer(packing));
            record.report();
        }
        known = album.into_nests();
    }
}
