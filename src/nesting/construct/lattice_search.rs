//! Finds dense lattices of one kind, by trying motifs and climbing from the best.

use std::f64::consts::{FRAC_PI_2, PI};

use rand::RngExt;
use rustc_hash::FxHashSet;

use super::lattice::{Lattice, Partner, Recipe};
use crate::geometry::Point;
use crate::geometry::polygon::{convex_hull, signed_area};
use crate::nesting::collision::NoFits;
use crate::nesting::model::Random;

const MOST_VARIANTS: usize = 12;
/// Places of the second piece that are tried for one pair of orientations.
const PAIRINGS: usize = 24;
/// Shifts of the second row that are tried. Even, because discs need exactly half a step.
const SHIFTS: usize = 8;
/// How many of the best are refined, for each direction of the rows; and in how many trials.
const REFINED: usize = 3;
const REFINEMENTS: usize = 120;

struct Candidate {
    recipe: Recipe,
    lattice: Lattice,
}

impl Candidate {
    fn of(no_fits: &mut NoFits, recipe: Recipe) -> Option<Self> {
        Some(Self { lattice: recipe.build(no_fits)?, recipe })
    }

    fn area_each(&self) -> f64 {
        self.lattice.area_each()
    }
}

/// The densest lattices that it finds with upright, level and slanted rows.
pub fn lattices(no_fits: &mut NoFits, random: &mut Random, kind: usize) -> Vec<Lattice> {
    let (motifs, mut found) = (motifs(no_fits, kind), Vec::new());
    for fixed_direction in [Some(FRAC_PI_2), Some(0.0), None] {
        let mut tried = Vec::new();
        for &motif in &motifs {
            if no_fits.clock.expired() {
                return found;
            }
            let direction = fixed_direction.unwrap_or_else(|| random.random::<f64>() * PI);
            tried.extend(best_shift(no_fits, Recipe { direction, ..motif }));
        }

        // The best of each first orientation, since a plate's edges favour one or another.
        tried.sort_by(|a, b| a.area_each().total_cmp(&b.area_each()));
        let mut firsts = FxHashSet::default();
        tried.retain(|candidate| firsts.insert(candidate.recipe.first));

        for (rank, start) in tried.into_iter().take(REFINED).enumerate() {
            let best = refined(no_fits, random, start, fixed_direction.is_none());
            if rank == 0 && fixed_direction.is_some() {
                found.extend(fitted(no_fits, &best));
            }
            found.push(best.lattice);
        }
    }
    found
}

/// Each orientation alone, and with a partner.
fn motifs(no_fits: &mut NoFits, kind: usize) -> Vec<Recipe> {
    let instance = no_fits.instance;
    let variants: Vec<u32> = instance.kinds[kind].usual.clone().take(MOST_VARIANTS).collect();

    let mut motifs = Vec::new();
    for (index, &first) in variants.iter().enumerate() {
        let alone = Recipe { first, partner: None, direction: 0.0, shift: 0.0, least_step: 0.0 };
        motifs.push(alone);

        // Half turns pair best. Only the first orientation also tries another partner.
        let turn = |other: u32| (instance.variant(other).rotation - instance.variant(first).rotation).rem_euclid(360.0);
        let (half_turned, others): (Vec<u32>, Vec<u32>) =
            variants[index + 1..].iter().partition(|&&other| (turn(other) - 180.0).abs() < 1e-6);
        let other = others.first().filter(|_| index == 0 && half_turned.is_empty());
        for &variant in half_turned.iter().chain(other) {
            let paired = |place: f64| Recipe { partner: Some(Partner { variant, place }), ..alone };
            motifs.extend(pairings(no_fits, first, variant).into_iter().map(paired));
        }
    }
    motifs
}

/// The places on the NFP where the pair's hull is smallest.
fn pairings(no_fits: &mut NoFits, first: u32, second: u32) -> Vec<f64> {
    let instance = no_fits.instance;
    let hull = |variant: u32| {
        let map = instance.variant(variant).pose(Point::default()).mapping();
        let hull = &instance.forms[instance.kind_of(variant).form].hull;
        hull.iter().step_by(hull.len().div_ceil(24)).map(|&point| map(point)).collect::<Vec<Point>>()
    };
    let (fixed, moving) = (hull(first), hull(second));

    let mut places = Vec::new();
    for (number, (start, end)) in no_fits.pair(second, first).edges().enumerate() {
        for share in [0.0, 0.25, 0.5, 0.75] {
            let at = start + (end - start) * share;
            let both: Vec<Point> = fixed.iter().copied().chain(moving.iter().map(|&point| point + at)).collect();
            places.push((signed_area(&convex_hull(&both)), number as f64 + share));
        }
    }
    places.sort_by(|a, b| a.0.total_cmp(&b.0));

    // The tightest, and a sample of the rest: a dense lattice need not have a tight pair.
    let rest = places.iter().skip(PAIRINGS / 2).step_by(places.len().div_ceil(PAIRINGS / 2).max(1));
    places.iter().take(PAIRINGS / 2).chain(rest).map(|&(_, place)| place).collect()
}

fn best_shift(no_fits: &mut NoFits, recipe: Recipe) -> Option<Candidate> {
    let recipes = (0..SHIFTS).map(|shift| Recipe { shift: shift as f64 / SHIFTS as f64, ..recipe });
    recipes.filter_map(|recipe| Candidate::of(no_fits, recipe)).min_by(|a, b| a.area_each().total_cmp(&b.area_each()))
}

/// Climbs by random changes that get smaller.
fn refined(no_fits: &mut NoFits, random: &mut Random, mut best: Candidate, may_turn: bool) -> Candidate {
    for trial in 0..REFINEMENTS {
        let scale = 0.01_f64.powf(trial as f64 / REFINEMENTS as f64);
        let mut nudge = |size: f64| if random.random() { (random.random::<f64>() - 0.5) * size * scale } else { 0.0 };
        let recipe = Recipe {
            partner: best.recipe.partner.map(|partner| Partner { place: partner.place + nudge(3.0), ..partner }),
            direction: best.recipe.direction + if may_turn { nudge(0.8) } else { 0.0 },
            shift: best.recipe.shift + nudge(0.4),
            ..best.recipe
        };

        let is_better = |changed: &Candidate| changed.area_each() < best.area_each() * (1.0 - 1e-6);
        best = Candidate::of(no_fits, recipe).filter(is_better).unwrap_or(best);
    }
    best
}

/// Its like for the edges of the largest plate: with the rows in line, and with rows stretched to span the plate, which
/// lets them lie deeper in each other.
fn fitted(no_fits: &mut NoFits, Candidate { recipe, lattice }: &Candidate) -> Vec<Lattice> {
    let instance = no_fits.instance;
    let largest = instance.plates.iter().max_by(|a, b| a.area.total_cmp(&b.area));
    let Some(range) = largest.and_then(|plate| plate.range(&lattice.motif_bounds(instance))) else { return Vec::new() };

    let (span, step) = ((range.max - range.min).dot(lattice.along.unit()), lattice.along.length());
    let stretched = |steps: f64| Recipe { shift: 0.5, least_step: span / steps.max(0.5), ..*recipe };
    let recipes = [
        Recipe { shift: 0.0, ..*recipe },
        stretched((span / step).floor()),
        stretched((span / step - 0.5).floor() + 0.5),
    ];

    let is_useful = |other: &Lattice| {
        other.area_each() < 1.2 * lattice.area_each() && other.across.distance(lattice.across) > 1e-3 * step
    };
    recipes.iter().filter_map(|recipe| recipe.build(no_fits)).filter(is_useful).collect()
}
