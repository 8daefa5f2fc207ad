//! The patterns at hand for what is left of an order, and the best mix of them.

use super::builder::Wants;
use super::mix::{Column, Mix};
use crate::nesting::catalogue::Catalogue;
use crate::nesting::packing::{Nest, fingerprint};
use crate::nesting::tuning::patterns::AREA_SHARE;

/// The most patterns that go on to the next step.
const MOST_KEPT: usize = 300;
/// What a part that no pattern holds costs the mix, in plate of its bounding box's size. This also caps its price.
const SHORTFALL: f64 = 3.0;

#[derive(Clone)]
pub struct Pattern {
    pub nest: Nest,
    /// (kind, how many).
    pub counts: Vec<(usize, usize)>,
}

impl Pattern {
    pub fn new(catalogue: &Catalogue, nest: Nest) -> Self {
        let kinds = nest.kinds(catalogue);
        Self { counts: kinds.chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect(), nest }
    }

    pub fn fingerprint(&self) -> u64 {
        fingerprint(self.counts.iter().copied())
    }

    pub fn worth(&self, prices: &[f64]) -> f64 {
        self.counts.iter().map(|&(kind, count)| prices[kind] * count as f64).sum()
    }
}

pub struct Pool<'p> {
    pub rooms: &'p [usize],
    catalogue: &'p Catalogue<'p>,
    left: &'p [usize],
    patterns: Vec<Pattern>,
    mix: Mix,
    /// The mix's rows: the kinds that are left, then the rooms.
    kinds: Vec<usize>,
    prices: Vec<f64>,
    /// Costs are in units of this.
    dearest: f64,
}

impl<'p> Pool<'p> {
    /// `old` patterns lose the pieces that are no longer wanted.
    pub fn new(
        catalogue: &'p Catalogue<'p>,
        rooms: &'p [usize],
        spare: &[usize],
        left: &'p [usize],
        old: Vec<Pattern>,
    ) -> Self {
        let dearest = rooms.iter().map(|&room| catalogue.rooms[room].plate.cost).fold(f64::MIN_POSITIVE, f64::max);
        let kinds: Vec<usize> = (0..left.len()).filter(|&kind| left[kind] > 0).collect();
        let per_area =
            rooms.iter().map(|&room| cost(catalogue, room, dearest) / catalogue.rooms[room].area).fold(0.0, f64::max);
        let need = |&kind: &usize| {
            let bounds = catalogue.variant(catalogue.kinds[kind].variants.start).bounds;
            (left[kind] as f64, SHORTFALL * per_area * bounds.grown(catalogue.problem.spacing / 2.0).area())
        };
        let limits = rooms.iter().map(|&room| (-(spare[room].min(1 << 20) as f64), 1e3));
        let mix = Mix::new(&kinds.iter().map(need).chain(limits).collect::<Vec<_>>());
        let mut pool = Self { rooms, catalogue, left, patterns: Vec::new(), mix, kinds, prices: Vec::new(), dearest };
        let old = old.into_iter().filter(|pattern| rooms.contains(&pattern.nest.room));
        pool.extend(old.map(|pattern| pattern.nest.taken_from(catalogue, &mut left.to_vec())));
        pool
    }

    pub fn extend(&mut self, nests: impl Iterator<Item = Nest>) {
        for nest in nests.filter(|nest| !nest.pieces.is_empty()) {
            let pattern = Pattern::new(self.catalogue, nest);
            let column = self.column(&pattern);
            // A pattern far from paying is not worth its memory.
            if self.patterns.len() < MOST_KEPT || self.worth(&pattern) > 0.97 || self.finishes(&pattern) {
                self.mix.add(column);
                self.patterns.push(pattern);
            }
            if self.prices.is_empty() {
                self.prices = self.mix.solve();
            }
        }
        self.prices = self.mix.solve();
    }

    fn column(&self, pattern: &Pattern) -> Column {
        let kinds = pattern
            .counts
            .iter()
            .filter_map(|&(kind, count)| Some((self.kinds.binary_search(&kind).ok()?, count as f64)));
        let limit =
            self.rooms.iter().position(|&room| room == pattern.nest.room).map(|row| (self.kinds.len() + row, -1.0));
        Column { cost: cost(self.catalogue, pattern.nest.room, self.dearest), entries: kinds.chain(limit).collect() }
    }

    /// What its pieces fetch at today's prices, over its cost.
    fn worth(&self, pattern: &Pattern) -> f64 {
        let column = self.column(pattern);
        column.entries.iter().map(|&(row, amount)| self.prices[row] * amount).sum::<f64>() / column.cost
    }

    fn finishes(&self, pattern: &Pattern) -> bool {
        pattern.nest.pieces.len() == self.left.iter().sum::<usize>()
    }

    pub fn can_finish(&self) -> bool {
        self.patterns.iter().any(|pattern| self.finishes(pattern))
    }

    pub fn wants(&self) -> Wants {
        let mut prices = vec![0.0; self.left.len()];
        self.kinds.iter().zip(&self.prices).for_each(|(&kind, &price)| prices[kind] = price.max(0.0));
        Wants::by_price(self.catalogue, self.left.to_vec(), &prices, AREA_SHARE)
    }

    /// The nests of the mix, and how often each is cut.
    pub fn favourites(&self) -> Vec<(Nest, f64)> {
        self.mix.amounts().map(|(pattern, amount)| (self.patterns[pattern].nest.clone(), amount)).collect()
    }

    /// The patterns to fix now, and how often: one that ends the order, else the mix's whole plates, else its favourite.
    pub fn choice(&self) -> Vec<(Pattern, usize)> {
        let catalogue = self.catalogue;
        let price = |pattern: &&Pattern| {
            (catalogue.rooms[pattern.nest.room].plate.cost.to_bits(), pattern.nest.width(catalogue).to_bits())
        };
        if let Some(last) = self.patterns.iter().filter(|pattern| self.finishes(pattern)).min_by_key(price) {
            return vec![(last.clone(), 1)];
        }
        let mut amounts: Vec<(&Pattern, f64)> =
            self.mix.amounts().map(|(index, amount)| (&self.patterns[index], amount + 1e-6)).collect();
        amounts.sort_by(|a, b| b.1.total_cmp(&a.1));
        let whole = amounts.iter().take_while(|entry| entry.1 >= 1.0).count().max(1);
        let fullest =
            self.patterns.iter().max_by(|a, b| self.worth(a).total_cmp(&self.worth(b))).map(|pattern| (pattern, 1.0));
        let chosen = amounts.into_iter().chain(fullest).take(whole);
        chosen.map(|(pattern, amount)| (pattern.clone(), (amount as usize).max(1))).collect()
    }

    /// The most promising.
    pub fn into_patterns(mut self) -> Vec<Pattern> {
        let mut patterns = std::mem::take(&mut self.patterns);
        patterns.sort_by_cached_key(|pattern| std::cmp::Reverse((self.worth(pattern) * 1e9) as i64));
        patterns.truncate(MOST_KEPT);
        patterns
    }
}

/// Even a leftover costs a little, so that it is filled as well as a new plate.
fn cost(catalogue: &Catalogue, room: usize, dearest: f64) -> f64 {
    let room = &catalogue.rooms[room];
    if room.is_free() { 1.0 } else { room.plate.cost / dearest }
}
