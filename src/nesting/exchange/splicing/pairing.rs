//! Finds the pairs of halves that would fill a plate best: worth much together, with profiles that hardly overlap.

use rand::RngExt;

use super::halves::{Half, Halves};
use super::profile::{Profile, ROWS};
use crate::nesting::crew::Worker;
use crate::nesting::exchange::album::Album;
use crate::nesting::exchange::berths::Berth;
use crate::nesting::exchange::drafts::Draft;
use crate::nesting::packing::Nest;
use crate::nesting::trade::Failures;
use crate::nesting::tuning::splicing::{
    BAND_HALVES, BANDS, FAILURE_COST, LEAST_PROMISE, OVERLAP_COST, PARTNER_BANDS, PRICE_BLUR, SAMPLED_HALVES, SPLICES,
};

/// So many pairs, or so many pieces of halves that are priced, are about the work of one move.
const PAIRS_A_MOVE: usize = 1500;
const PIECES_A_MOVE: usize = 1000;

/// A half as it is compared.
#[derive(Clone, Copy)]
struct Entry<'h> {
    /// As a share of the best nest's.
    worth: f32,
    half: &'h Half,
}

struct Pair<'h> {
    promise: f32,
    halves: [&'h Half; 2],
    fingerprint: u64,
}

/// Splices for a berth, the most promising last. Each has other kinds, which are new to the album.
pub fn splices(worker: &mut Worker, album: &Album, halves: &Halves, berth: usize, failures: &Failures) -> Vec<Draft> {
    let Berth { room, within, .. } = album.berths[berth];
    let prices = album.wants.blurred(&mut worker.random, PRICE_BLUR);
    let Some(&(best, _)) = album.best(berth, 1, &prices).first() else { return Vec::new() };
    let prices: Vec<f32> = prices.iter().map(|price| (price / best) as f32).collect();
    let side = worker.random.random_range(0..2);
    let (span, length) = if side == 0 { (within.height(), within.width()) } else { (within.width(), within.height()) };
    let length = (length / halves.unit).round() as u8;
    let sample = sampled(worker, halves, span, &prices);
    let [near, far] = [side, side + 2].map(|side| banded(&sample, side, length));
    let mut counts = vec![0; prices.len()];
    let doubt = |pair: [&Half; 2], fingerprint: u64| {
        counts.fill(0);
        let is_ordered = |&kind: &u32| {
            counts[kind as usize] += 1;
            counts[kind as usize] <= album.wants.counts[kind as usize]
        };
        let is_wanted =
            !album.holds(berth, fingerprint) && pair.iter().flat_map(|half| halves.kinds(half)).all(is_ordered);
        is_wanted.then(|| FAILURE_COST * failures.get(&(fingerprint ^ berth as u64)).map_or(0.0, |&count| count as f32))
    };
    let splice = |Pair { halves: [near, far], fingerprint, .. }: Pair| {
        let laid = |half, side| halves.laid(album.catalogue, half, within, side);
        let pieces = laid(near, side).chain(laid(far, side + 2)).collect();
        Draft { berth, nest: Nest { room, pieces }, fingerprint: fingerprint ^ berth as u64 }
    };
    best_pairs(worker, &near, &far, length, doubt).into_iter().rev().map(splice).collect()
}

fn sampled<'h>(worker: &mut Worker, halves: &'h Halves, span: f64, prices: &[f32]) -> Vec<Entry<'h>> {
    let all = halves.of_span(span);
    let (stride, mut index, mut sample, mut pieces) = (all.len() / SAMPLED_HALVES + 1, 0, Vec::new(), 0);
    while let Some(half) = all.get(index) {
        let kinds = halves.kinds(half);
        sample.push(Entry { worth: kinds.iter().map(|&kind| prices[kind as usize]).sum(), half });
        pieces += kinds.len();
        index += worker.random.random_range(1..2 * stride);
    }
    worker.moves += (pieces / PIECES_A_MOVE) as u64;
    sample
}

/// By the share of the plate that they take: the best halves for a side, by falling worth.
fn banded<'h>(sample: &[Entry<'h>], side: u8, length: u8) -> Vec<Vec<Entry<'h>>> {
    let (mut bands, plate) = (vec![Vec::new(); BANDS + 1], ROWS * usize::from(length.max(1)));
    for entry in sample.iter().filter(|entry| entry.half.may_lie_at(side)) {
        bands[(usize::from(entry.half.profile.area()) * BANDS / plate).min(BANDS)].push(*entry);
    }
    let falling = |a: &Entry, b: &Entry| b.worth.total_cmp(&a.worth);
    for band in &mut bands {
        if band.len() > BAND_HALVES {
            band.select_nth_unstable_by(BAND_HALVES, falling);
            band.truncate(BAND_HALVES);
        }
        band.sort_unstable_by(falling);
    }
    bands
}

/// By falling promise. `doubt` gives what comes off a pair's promise, or `None` for one that is not wanted.
fn best_pairs<'h>(
    worker: &mut Worker,
    near: &[Vec<Entry<'h>>],
    far: &[Vec<Entry<'h>>],
    length: u8,
    mut doubt: impl FnMut([&Half; 2], u64) -> Option<f32>,
) -> Vec<Pair<'h>> {
    let with_room = |entry: &Entry<'h>| (*entry, entry.half.profile.room_opposite(length));
    let far: Vec<Vec<(Entry, Profile)>> = far.iter().map(|band| band.iter().map(with_room).collect()).collect();
    let overlap_cost = OVERLAP_COST / (ROWS as f32 * f32::from(length));
    let (mut pairs, mut floor, mut compared) = (Vec::<Pair>::new(), LEAST_PROMISE, 0);
    for (band, one) in near.iter().enumerate().flat_map(|(band, entries)| entries.iter().map(move |one| (band, one))) {
        let rest = BANDS - band;
        for partners in &far[rest.saturating_sub(PARTNER_BANDS.0)..=(rest + PARTNER_BANDS.1).min(BANDS)] {
            for (other, room) in partners {
                let worth = one.worth + other.worth;
                if worth <= floor {
                    break;
                }
                compared += 1;
                // More worth than any known nest has is seldom real, and must not excuse more overlap.
                let promise = worth.min(1.0) - overlap_cost * f32::from(one.half.profile.area_beyond(room));
                if promise <= floor || one.half.hoarded & other.half.hoarded != 0 {
                    continue;
                }
                let halves = [one.half, other.half];
                let fingerprint = one.half.fingerprint.wrapping_add(other.half.fingerprint);
                if let Some(promise) =
                    doubt(halves, fingerprint).map(|doubt| promise - doubt).filter(|&left| left > floor)
                {
                    floor = rank(&mut pairs, Pair { promise, halves, fingerprint }).unwrap_or(floor);
                }
            }
        }
    }
    worker.moves += (compared / PAIRS_A_MOVE) as u64;
    pairs
}

/// Keeps the best pair for each set of kinds. Gives the promise of the one that drops out, if one does.
fn rank<'h>(pairs: &mut Vec<Pair<'h>>, pair: Pair<'h>) -> Option<f32> {
    pairs.retain(|old| old.fingerprint != pair.fingerprint || old.promise >= pair.promise);
    if pairs.iter().all(|old| old.fingerprint != pair.fingerprint) {
        pairs.insert(pairs.partition_point(|old| old.promise >= pair.promise), pair);
    }
    pairs.drain(SPLICES.min(pairs.len())..).next().map(|last| last.promise)
}
