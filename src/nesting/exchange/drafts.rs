//! Separates drafts: nests whose pieces overlap a little, or that still lack some.

use super::album::Album;
use super::berths::Berthed;
use crate::geometry::Point;
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Field, Heats, Verdict, force_in, salvage};
use crate::nesting::packing::{Nest, Piece};
use crate::nesting::tuning::exchange::RECORDED_WORTH;

pub struct Draft {
    pub berth: usize,
    pub nest: Nest,
    /// Of its kinds and its berth.
    pub fingerprint: u64,
}

pub struct Separated {
    pub verdict: Verdict,
    /// All the pieces, and their overlap.
    pub nest: Nest,
    pub overlap: f32,
    /// The best valid nest that it passed, if that is new to the album.
    pub new: Option<Berthed>,
}

/// Forces in one more piece for each of the kinds `lacking`. `None` if some piece does not fit the berth.
pub fn separated(
    worker: &mut Worker,
    album: &Album,
    heats: &mut Heats,
    (berth, nest): (usize, &Nest),
    lacking: &[usize],
) -> Option<Separated> {
    let (catalogue, mut field) = (album.catalogue, Field::of(album.catalogue, [nest]));
    field.sheets[0].within = album.berths[berth].within;
    (0..field.spots.len()).all(|index| field.put_within(catalogue, index, field.spots[index])).then_some(())?;
    field.measure_all(&mut worker.no_fits, worker.penalty);
    for &kind in lacking {
        force_in(worker, &mut field, Piece { variant: catalogue.kinds[kind].variants.start, at: Point::default() })?;
    }
    let (mut floor, mut found) = (RECORDED_WORTH * album.best_worths[berth], None);
    let verdict = heats.run(worker, &mut field, |field| {
        if let Some((nest, worth)) = salvage(catalogue, field, 0, &album.wants.values, floor) {
            (floor, found) = (worth, Some(nest));
        }
    });
    let new = found.and_then(|nest| album.if_new(berth, nest));
    Some(Separated { verdict, nest: field.nest(0), overlap: field.total_overlap(), new })
}
