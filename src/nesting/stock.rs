//! Chooses the plates, one after another, for any way of filling a single plate.

use super::catalogue::Catalogue;
use super::clock::Clock;
use super::packing::{Nest, Packing, Score};

/// The most plate sizes, and the most leftovers, that are tried for one step.
const MOST_TRIED: usize = 6;
/// The share of a plate that parts are taken to fill, when plates are ranked before any is tried.
const LIKELY_FILL: f64 = 0.7;

/// Copies of one kind that wait, one after the other, to be placed.
#[derive(Clone, Copy)]
pub struct Run {
    pub kind: usize,
    pub count: usize,
    /// From 0 to 1: which of the kind's orientations Bottom-left tries first.
    pub turn: f64,
}

impl Run {
    /// By falling area.
    pub fn all(demand: &[usize]) -> Vec<Self> {
        let wanted = demand.iter().enumerate().filter(|(_, count)| **count > 0);
        wanted.map(|(kind, &count)| Self { kind, count, turn: 0.0 }).collect()
    }
}

/// Fills plates until nothing waits or no plate takes what does.
///
/// `fill` gives a plate's nest and what still waits after it, or `None` to give up. Each step takes the plate with the
/// least cost for the area that it holds, leftovers first. Whenever a plate would take all the rest, that ending is
/// noted too, and the best ending wins: so the last few parts go on the smaller plate. Once the clock has run out, it
/// takes the first plate that serves, and repeats each nest as often as it can.
pub fn choose_plates(
    catalogue: &Catalogue,
    clock: Clock,
    mut on_hand: Vec<usize>,
    mut waiting: Vec<Run>,
    mut fill: impl FnMut(usize, &[Run]) -> Option<(Nest, Vec<Run>)>,
) -> Option<Packing> {
    let (mut packing, mut best) = (Packing::default(), None::<(Score, Packing)>);
    let mut note = |packing: Packing| {
        let score = packing.score(catalogue);
        if best.as_ref().is_none_or(|(best, _)| score.beats(best)) {
            best = Some((score, packing));
        }
    };
    let (mut ranked, largest) = (Vec::new(), catalogue.rooms.iter().map(|room| room.area).fold(0.0, f64::max));
    while !waiting.is_empty() {
        let area: f64 = waiting.iter().map(|run| catalogue.kinds[run.kind].area * run.count as f64).sum();
        let mut step: Option<((f64, f64), Nest, Vec<Run>)> = None;
        let is_hurried = clock.expired();
        // The ranking depends on the parts' area only once one plate could hold them.
        if ranked.is_empty() || area < largest {
            ranked = candidates(catalogue, &on_hand, area).into();
        }
        for rooms in &ranked {
            let mut tried = 0;
            for &index in rooms {
                if on_hand[index] == 0 {
                    continue;
                }
                let room = &catalogue.rooms[index];
                // Once a leftover serves, a new plate is worth a look only if it may end the order.
                if !room.is_free() && room.area < area && step.as_ref().is_some_and(|step| step.0.0 == 0.0) {
                    continue;
                }
                let (nest, rest) = fill(index, &waiting)?;
                if nest.pieces.is_empty() {
                    on_hand[index] = 0;
                    continue;
                }
                let held = nest.area(catalogue);
                let price = (room.plate.cost / held, room.area / held);
                if rest.is_empty() {
                    note(Packing { nests: packing.nests.iter().chain([&nest]).cloned().collect() });
                }
                if step.as_ref().is_none_or(|step| price < step.0) {
                    step = Some((price, nest, rest));
                }
                tried += 1;
                if tried == MOST_TRIED || is_hurried {
                    break;
                }
            }
        }
        let Some((_, nest, rest)) = step else { break };
        waiting = rest;
        let repeats = if is_hurried { take_repeats(catalogue, &nest, &mut waiting, on_hand[nest.room] - 1) } else { 0 };
        on_hand[nest.room] -= 1 + repeats;
        packing.nests.extend(std::iter::repeat_n(nest, 1 + repeats));
    }
    note(packing);
    best.map(|(_, packing)| packing)
}

/// How many more times `nest` can be cut, up to `most`. Their pieces leave `waiting`.
fn take_repeats(catalogue: &Catalogue, nest: &Nest, waiting: &mut Vec<Run>, most: usize) -> usize {
    let kinds = nest.kinds(catalogue);
    let run_of = |same: &[usize]| Some((waiting.iter().position(|run| run.kind == same[0])?, same.len()));
    let Some(runs) = kinds.chunk_by(|a, b| a == b).map(run_of).collect::<Option<Vec<_>>>() else { return 0 };

    let repeats = runs.iter().fold(most, |most, &(run, count)| most.min(waiting[run].count / count));
    runs.into_iter().for_each(|(run, count)| waiting[run].count -= repeats * count);
    waiting.retain(|run| run.count > 0);
    repeats
}

/// The leftovers and the new plates on hand, each with the likeliest first for parts of this area.
fn candidates(catalogue: &Catalogue, on_hand: &[usize], area: f64) -> [Vec<usize>; 2] {
    [true, false].map(|free| {
        let rooms = &catalogue.rooms;
        let mut found: Vec<usize> =
            (0..rooms.len()).filter(|&room| on_hand[room] > 0 && rooms[room].is_free() == free).collect();
        let guess = |&index: &usize| {
            let (room, held) = (&rooms[index], area.min(LIKELY_FILL * rooms[index].area));
            (room.plate.cost / held, (room.area * LIKELY_FILL / area).ln().abs())
        };
        found.sort_by(|a, b| guess(a).partial_cmp(&guess(b)).unwrap_or(std::cmp::Ordering::Equal));
        // A leftover that the parts fill to the brim is unlikely to serve, and the best if it does.
        let large_enough = (0..found.len()).filter(|&rank| free && rooms[found[rank]].area >= area * (1.0 - 1e-9));
        if let Some(rank) = large_enough.min_by_key(|&rank| rooms[found[rank]].area.to_bits()) {
            found[..=rank].rotate_right(1);
        }
        found
    })
}
