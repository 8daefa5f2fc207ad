//! Picks a known nest for each plate, so that together they hold as much of the order as they can.

use rustc_hash::FxHashSet;

use super::album::Album;
use super::berths::Berthed;
use crate::nesting::crew::Worker;
use crate::nesting::packing::Nest;
use crate::nesting::patterns::Pattern;
use crate::nesting::tuning::exchange::{BEAM_BLUR, BEAM_CHOICES, BEAM_PATTERNS};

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

/// A nest for each plate, less the pieces beyond the order. The prices are blurred, so each call differs.
pub fn fullest(worker: &mut Worker, album: &Album) -> Vec<Berthed> {
    let (catalogue, prices) = (album.catalogue, album.wants.blurred(&mut worker.random, BEAM_BLUR));
    let plates = || album.berths.iter().enumerate().flat_map(|(index, berth)| std::iter::repeat_n(index, berth.count));
    let width = (BEAM_CHOICES).div_ceil(plates().count());
    let blanks: Vec<Pattern> = album
        .berths
        .iter()
        .map(|berth| Pattern::new(catalogue, Nest { room: berth.room, pieces: Vec::new() }))
        .collect();
    let mut choices = vec![Choice { patterns: Vec::new(), worth: 0.0, left: album.wants.counts.clone() }];
    for (index, berth) in album.berths.iter().enumerate() {
        let mut patterns = album.best(index, BEAM_PATTERNS, &prices);
        patterns.push((0.0, &blanks[index]));
        for _ in 0..berth.count {
            worker.moves += (choices.len() * patterns.len() / TRIES_A_MOVE) as u64;
            choices = extended(&choices, &patterns, &prices, width);
        }
    }
    let mut left = album.wants.counts.clone();
    let trimmed = |(berth, pattern): (usize, &&Pattern)| {
        Berthed::new(catalogue, berth, pattern.nest.clone().taken_from(catalogue, &mut left))
    };
    plates().zip(&choices[0].patterns).map(trimmed).collect()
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
