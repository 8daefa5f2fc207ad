//! Picks a known nest for each plate, so that together they hold as much of the order as they can.

use rustc_hash::FxHashSet;

use super::album::Album;
use super::berths::Berthed;
use crate::nesting::crew::Worker;
use crate::nesting::packing::fingerprint;
use crate::nesting::patterns::Pattern;
use crate::nesting::tuning::exchange::{BEAM_BLUR, BEAM_CHOICES, BEAM_PATTERNS, MOST_REST, REST_BLUR, REST_CHOICES};

/// So many tries of a pattern are about the work of one move.
const TRIES_A_MOVE: usize = 1000;
/// The same nests in another order leave the same pieces, so this many steps are kept for each choice that is wanted.
const SPARE_STEPS: usize = 3;

/// Nests for the first plates.
struct Choice<'p> {
    patterns: Vec<&'p Pattern>,
    /// Of the pieces on them that the order needs.
    worth: f64,
    /// By kind.
    left: Vec<usize>,
}

/// The pieces that are left for one plate when the others have nests from the album.
pub struct Rest {
    pub berth: usize,
    /// By kind.
    pub counts: Vec<usize>,
    /// Of its kinds and its berth.
    pub fingerprint: u64,
    pub others: Vec<Berthed>,
}

/// A nest for each plate, less the pieces beyond the order. The prices are blurred, so each call differs.
pub fn fullest(worker: &mut Worker, album: &Album) -> Vec<Berthed> {
    let (prices, plates) = (album.wants.blurred(&mut worker.random, BEAM_BLUR), plates(album));
    berthed(album, &plates, &choices(worker, album, &plates, &prices, BEAM_CHOICES)[0])
}

/// Up to `count` hopeful rests for a plate of `berth`, the least worth last. `doubt` gives what is added to a
/// rest's worth, as a share of the berth's best nest's.
pub fn rests(worker: &mut Worker, album: &Album, berth: usize, count: usize, doubt: impl Fn(u64) -> f64) -> Vec<Rest> {
    let (prices, mut plates) = (album.bare_wants.blurred(&mut worker.random, REST_BLUR), plates(album));
    plates.remove(plates.partition_point(|&other| other < berth));
    let best = album.best(berth, 1, &prices).first().map_or(1.0, |&(worth, _)| worth);
    let ranked = |choice: &Choice| {
        let worth: f64 = choice.left.iter().zip(&prices).map(|(&count, price)| count as f64 * price).sum();
        let fingerprint = fingerprint(choice.left.iter().copied().enumerate()) ^ berth as u64;
        (worth / best + doubt(fingerprint), fingerprint)
    };
    let choices = choices(worker, album, &plates, &prices, REST_CHOICES);
    let mut ranked: Vec<_> = choices.iter().map(|choice| (ranked(choice), choice)).collect();
    ranked.retain(|&((worth, _), _)| worth < MOST_REST);
    ranked.sort_unstable_by(|a, b| a.0.0.total_cmp(&b.0.0));
    let rest = |&((_, fingerprint), choice): &((f64, u64), &Choice)| Rest {
        berth,
        counts: choice.left.clone(),
        fingerprint,
        others: berthed(album, &plates, choice),
    };
    ranked.iter().take(count).rev().map(rest).collect()
}

/// The berth of each plate, in rising order.
fn plates(album: &Album) -> Vec<usize> {
    album.berths.iter().enumerate().flat_map(|(index, berth)| std::iter::repeat_n(index, berth.count)).collect()
}

/// The best choices for `plates`, the best first. It weighs `most` on all the plates together.
fn choices<'p>(
    worker: &mut Worker,
    album: &'p Album,
    plates: &[usize],
    prices: &[f64],
    most: usize,
) -> Vec<Choice<'p>> {
    let mut choices = vec![Choice { patterns: Vec::new(), worth: 0.0, left: album.wants.counts.clone() }];
    for same in plates.chunk_by(|a, b| a == b) {
        let mut patterns = album.best(same[0], BEAM_PATTERNS, prices);
        patterns.push((0.0, &album.blanks[same[0]]));
        for _ in same {
            worker.moves += (choices.len() * patterns.len() / TRIES_A_MOVE) as u64;
            choices = extended(&choices, &patterns, prices, most.div_ceil(plates.len()));
        }
    }
    choices
}

/// Less the pieces beyond the order.
fn berthed(album: &Album, plates: &[usize], choice: &Choice) -> Vec<Berthed> {
    let (catalogue, mut left) = (album.catalogue, album.wants.counts.clone());
    let trimmed = |(&berth, pattern): (&usize, &&Pattern)| {
        Berthed::new(catalogue, berth, pattern.nest.clone().taken_from(catalogue, &mut left))
    };
    plates.iter().zip(&choice.patterns).map(trimmed).collect()
}

/// The best ways to go on with one of `patterns`, the best first, and each with other pieces left.
fn extended<'p>(
    choices: &[Choice<'p>],
    patterns: &[(f64, &'p Pattern)],
    prices: &[f64],
    width: usize,
) -> Vec<Choice<'p>> {
    let (mut steps, mut floor, most) = (Vec::<(f64, &Choice, &Pattern)>::new(), f64::MIN, SPARE_STEPS * width);
    for choice in choices {
        for &(_, pattern) in patterns.iter().take_while(|(worth, _)| choice.worth + worth > floor) {
            let needed = pattern.counts.iter().map(|&(kind, count)| count.min(choice.left[kind]) as f64 * prices[kind]);
            let worth = choice.worth + needed.sum::<f64>();
            steps.extend((worth > floor).then_some((worth, choice, pattern)));
        }
        if steps.len() > 2 * most {
            floor = steps.select_nth_unstable_by(most, |a, b| b.0.total_cmp(&a.0)).1.0;
            steps.truncate(most);
        }
    }
    steps.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
    let mut seen = FxHashSet::default();
    let taken = |(worth, choice, pattern): (f64, &Choice<'p>, &'p Pattern)| {
        let mut left = choice.left.clone();
        pattern.counts.iter().for_each(|&(kind, count)| left[kind] = left[kind].saturating_sub(count));
        seen.insert(left.clone()).then(|| Choice { patterns: [&choice.patterns[..], &[pattern]].concat(), worth, left })
    };
    steps.into_iter().filter_map(taken).take(width).collect()
}
