//! The biased random-key genetic algorithm of Feitosa, Oliveira and Andretta, with Bottom-left as its decoder.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use super::incumbent::Incumbent;
use crate::nesting::collision::NoFits;
use crate::nesting::construct::{Run, in_sequence};
use crate::nesting::model::{Random, Score, Settings};

/// Generations without a better individual, after which the population starts anew.
const RESTART_AFTER: u64 = 60;
/// Generations without a better plan, after which the search has stalled.
const STALLED_AFTER: u64 = 300;
/// The most keys in a population, for its memory's sake.
const MOST_KEYS: usize = 20_000_000;

/// A key for each copy's place in the sequence, then one for each copy's rotation.
type Keys = Vec<f32>;

pub fn brkga(threads: &mut [NoFits], settings: &Settings, incumbent: &Incumbent) {
    let copies: Vec<usize> = incumbent.demand.iter().enumerate().flat_map(|(kind, &count)| vec![kind; count]).collect();
    let tuning = &settings.brkga;
    let size = tuning.population.unwrap_or((4000 / copies.len()).clamp(20, 100)).min(MOST_KEYS / copies.len()).max(2);
    let elites = ((size as f64 * tuning.elite_fraction).round() as usize).clamp(1, size - 1);
    let mutants = ((size as f64 * tuning.mutant_fraction).round() as usize).min(size - elites);

    let mut random = Random::seed_from_u64(settings.seed);
    let mut population: Vec<(Score, Keys)> = Vec::new();
    let (mut last_gain, mut last_best) = (0, 0);
    for generation in 0..=tuning.generations.unwrap_or(u64::MAX) {
        if generation - last_gain > RESTART_AFTER {
            (population, last_gain) = (Vec::new(), generation);
        }
        let newcomers: Vec<Keys> = if population.is_empty() {
            (0..size).map(|index| founder(copies.len(), index as f32 / size as f32, &mut random)).collect()
        } else {
            let child = |index: usize| {
                let elite = &population[random.random_range(0..elites)].1;
                if index < mutants {
                    return mutant(elite, &mut random);
                }
                crossover(elite, &population[random.random_range(elites..size)].1, tuning.rho, &mut random)
            };
            (0..size - elites).map(child).collect()
        };

        let (leader, held) = (population.first().map(|leader| leader.0), incumbent.score());
        let Some(scores) = decode_all(threads, &copies, &newcomers, incumbent) else { return };
        population.truncate(elites);
        // Newcomers go first, so that they win ties and the elite keeps drifting.
        population.splice(0..0, scores.into_iter().zip(newcomers));
        population.sort_by(|a, b| a.0.compare(&b.0));

        if leader.is_none_or(|leader| population[0].0.beats(&leader)) {
            last_gain = generation;
        }
        if incumbent.score().beats(&held) {
            last_best = generation;
        }
        let stalled = settings.stop_when_stalled && generation - last_best > STALLED_AFTER;
        if incumbent.is_optimal() || (stalled && tuning.generations.is_none()) {
            return;
        }
    }
}

/// Falling area, blurred by `blur` from 0 (not at all) to 1 (a random order).
fn founder(copies: usize, blur: f32, random: &mut Random) -> Keys {
    let place = |index: usize| (1.0 - blur) * index as f32 / copies as f32;
    (0..2 * copies)
        .map(|key| if key < copies { place(key) + blur * random.random::<f32>() } else { random.random() })
        .collect()
}

/// An elite with two keys swapped.
fn mutant(elite: &Keys, random: &mut Random) -> Keys {
    let mut keys = elite.clone();
    keys.swap(random.random_range(0..elite.len()), random.random_range(0..elite.len()));
    keys
}

fn crossover(elite: &Keys, other: &Keys, rho: f64, random: &mut Random) -> Keys {
    elite.iter().zip(other).map(|(&elite, &other)| if random.random::<f64>() < rho { elite } else { other }).collect()
}

/// Decodes in parallel, and offers the best to `incumbent` in an order that does not depend on the threads' pace.
fn decode_all(
    threads: &mut [NoFits],
    copies: &[usize],
    individuals: &[Keys],
    incumbent: &Incumbent,
) -> Option<Vec<Score>> {
    let share = individuals.len().div_ceil(threads.len());
    let decode_share = |(no_fits, individuals): (&mut NoFits, &[Keys])| {
        let (mut scores, mut best) = (Vec::new(), None);
        for keys in individuals {
            let Some(packing) = in_sequence(no_fits, incumbent.scorer, sequence(copies, keys)) else { break };
            let score = incumbent.scorer.score(&packing);
            if scores.iter().all(|other| score.beats(other)) {
                best = Some(packing);
            }
            scores.push(score);
        }
        (scores, best)
    };

    let shares: Vec<_> = threads.par_iter_mut().zip(individuals.par_chunks(share)).map(decode_share).collect();
    let mut all = Vec::new();
    for (scores, best) in shares {
        all.extend(scores);
        best.inspect(|packing| incumbent.offer(packing));
    }
    (all.len() == individuals.len()).then_some(all)
}

fn sequence(copies: &[usize], keys: &Keys) -> Vec<Run> {
    let mut order: Vec<usize> = (0..copies.len()).collect();
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order.iter().map(|&copy| Run { kind: copies[copy], count: 1, turn: f64::from(keys[copies.len() + copy]) }).collect()
}
