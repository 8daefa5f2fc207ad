//! The patterns that are known for some plates, and what their best fractional mix says each kind is worth.

use rustc_hash::FxHashSet;

use super::pattern::{Pattern, Supply};
use super::simplex::{Column, LinearProgramme, Row};
use super::wants::Wants;
use crate::nesting::model::{Instance, Layout};

/// So many patterns are taken in whatever they are worth.
const ALWAYS_KEPT: usize = 300;
/// With more pieces than this, the poorer half of the patterns goes.
const MOST_PIECES: usize = 200_000;
/// What a plate beyond a supply's count costs the mix, and the largest count that it minds.
const EXCESS: f64 = 1e3;
const MOST_PLATES: usize = 1 << 20;

/// What a pool is to cover, and from what.
#[derive(Clone)]
pub struct Terms {
    pub supplies: Vec<Supply>,
    /// By kind.
    pub demand: Vec<usize>,
    /// By kind: what a piece that no pattern holds costs the mix. This also caps its price.
    pub shortfalls: Vec<f64>,
    /// The share of a kind's value that comes from its area.
    pub area_share: f64,
    /// A new pattern must fetch this share of its cost. `None` takes all.
    pub least_return: Option<f64>,
}

pub struct PatternPool<'a> {
    pub instance: &'a Instance<'a>,
    pub terms: Terms,
    /// The demand, at today's prices.
    pub wants: Wants,
    /// How often the prices have been set.
    pub pricings: usize,
    patterns: Vec<Pattern>,
    fingerprints: FxHashSet<u64>,
    /// Its rows are `kinds`, and then the supplies.
    programme: LinearProgramme,
    /// Those in demand.
    kinds: Vec<usize>,
    /// By row.
    prices: Vec<f64>,
    /// By supply, at the prices of `wants`.
    best_worths: Vec<f64>,
}

impl<'a> PatternPool<'a> {
    pub fn new(instance: &'a Instance<'a>, terms: Terms) -> Self {
        let kinds: Vec<usize> = (0..terms.demand.len()).filter(|&kind| terms.demand[kind] > 0).collect();
        let mut programme = empty_programme(&terms, &kinds);
        Self {
            instance,
            wants: Wants::by_area(instance, terms.demand.clone()),
            pricings: 0,
            patterns: Vec::new(),
            fingerprints: FxHashSet::default(),
            prices: programme.solve(),
            programme,
            kinds,
            best_worths: vec![0.0; terms.supplies.len()],
            terms,
        }
    }

    /// Takes patterns in, and sets the prices anew.
    pub fn extend(&mut self, patterns: impl IntoIterator<Item = Pattern>) {
        for pattern in patterns {
            let pays = |least: f64| self.return_on(&pattern) > least;
            if self.patterns.len() < ALWAYS_KEPT || self.terms.least_return.is_none_or(pays) || self.finishes(&pattern)
            {
                self.add(pattern);
            }
        }

        let pieces: usize = self.patterns.iter().map(|pattern| pattern.layout.pieces.len()).sum();
        if pieces > MOST_PIECES && self.patterns.len() > 2 * ALWAYS_KEPT {
            self.thin_out();
        }
        self.set_prices();
    }

    /// One with known counts is kept only if it ends the order, where its shape counts too.
    fn add(&mut self, pattern: Pattern) {
        if !pattern.counts.is_empty() && (self.fingerprints.insert(pattern.fingerprint()) || self.finishes(&pattern)) {
            self.programme.add(self.column(&pattern));
            self.patterns.push(pattern);
        }
    }

    fn set_prices(&mut self) {
        (self.prices, self.pricings) = (self.programme.solve(), self.pricings + 1);
        let mut by_kind = vec![0.0; self.terms.demand.len()];
        self.kinds.iter().zip(&self.prices).for_each(|(&kind, &price)| by_kind[kind] = price.max(0.0));
        self.wants = Wants::by_price(self.instance, self.terms.demand.clone(), &by_kind, self.terms.area_share);

        self.best_worths.fill(0.0);
        for pattern in &self.patterns {
            let best = &mut self.best_worths[pattern.supply];
            *best = best.max(pattern.worth(&self.wants.values));
        }
    }

    /// Keeps the mix, and the better half of each supply's patterns.
    fn thin_out(&mut self) {
        let mut kept: Vec<Pattern> = self.mix().map(|(pattern, _)| pattern.clone()).collect();
        for supply in 0..self.terms.supplies.len() {
            let ranked = self.best(supply, usize::MAX, &self.wants.values);
            kept.extend(ranked[..ranked.len().div_ceil(2)].iter().map(|&(_, pattern)| pattern.clone()));
        }

        self.programme = empty_programme(&self.terms, &self.kinds);
        self.patterns.clear();
        self.fingerprints.clear();
        kept.into_iter().for_each(|pattern| self.add(pattern));
    }

    fn column(&self, pattern: &Pattern) -> Column {
        let entry = |&(kind, count): &(usize, usize)| Some((self.kinds.binary_search(&kind).ok()?, count as f64));
        let supply = &self.terms.supplies[pattern.supply];
        let limit = supply.is_limit.then_some((self.kinds.len() + pattern.supply, -1.0));
        Column { cost: supply.cost, entries: pattern.counts.iter().filter_map(entry).chain(limit).collect() }
    }

    /// What its pieces fetch at today's prices, over its cost.
    pub fn return_on(&self, pattern: &Pattern) -> f64 {
        let column = self.column(pattern);
        column.entries.iter().map(|&(row, amount)| self.prices[row] * amount).sum::<f64>() / column.cost
    }

    /// What a place for one more of the kind is worth.
    pub fn price(&self, kind: usize) -> f64 {
        self.kinds.binary_search(&kind).map_or(0.0, |row| self.prices[row].max(0.0))
    }

    /// Of the best mix for what is left once `pattern` has been cut so many times.
    pub fn cost_after(&self, pattern: &Pattern, repeats: usize) -> f64 {
        let mut terms = self.terms.clone();
        pattern.counts.iter().for_each(|&(kind, count)| terms.demand[kind] -= repeats * count);
        terms.supplies[pattern.supply].count -= repeats;

        let mut programme = empty_programme(&terms, &self.kinds);
        for mut column in self.patterns.iter().map(|pattern| self.column(pattern)) {
            let of_kinds = column.entries.iter_mut().filter(|(row, _)| *row < self.kinds.len());
            of_kinds.for_each(|(row, count)| *count = count.min(terms.demand[self.kinds[*row]] as f64));
            programme.add(column);
        }
        programme.solve();
        programme.cost()
    }

    /// Whether it holds the whole demand.
    pub fn finishes(&self, pattern: &Pattern) -> bool {
        pattern.counts.len() == self.kinds.len()
            && pattern.counts.iter().all(|&(kind, count)| count == self.terms.demand[kind])
    }

    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    /// `layout` as a pattern, unless the pool has the same kinds on that supply.
    pub fn if_new(&self, supply: usize, layout: Layout) -> Option<Pattern> {
        Some(Pattern::new(self.instance, supply, layout)).filter(|new| !self.fingerprints.contains(&new.fingerprint()))
    }

    /// The patterns of the best mix, and how often each is cut.
    pub fn mix(&self) -> impl Iterator<Item = (&Pattern, f64)> {
        self.programme.amounts().map(|(index, amount)| (&self.patterns[index], amount))
    }

    /// A supply's `count` best patterns with their worth, the best first.
    pub fn best(&self, supply: usize, count: usize, prices: &[f64]) -> Vec<(f64, &Pattern)> {
        let own = self.patterns.iter().filter(|pattern| pattern.supply == supply);
        let mut ranked: Vec<_> = own.map(|pattern| (pattern.worth(prices), pattern)).collect();
        ranked.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        ranked.truncate(count);
        ranked
    }

    pub fn best_worth(&self, supply: usize) -> f64 {
        self.best_worths[supply]
    }

    /// How many of each kind are on none of `chosen`.
    pub fn waiting(&self, chosen: &[Pattern]) -> Vec<usize> {
        let mut waiting = self.terms.demand.clone();
        chosen.iter().flat_map(|pattern| &pattern.counts).for_each(|&(kind, count)| waiting[kind] -= count);
        waiting
    }

    /// For the next pool: all, or the most promising if it has a `least_return`.
    pub fn into_layouts(mut self) -> Vec<Layout> {
        let mut patterns = std::mem::take(&mut self.patterns);
        if self.terms.least_return.is_some() {
            patterns.sort_by_cached_key(|pattern| std::cmp::Reverse((self.return_on(pattern) * 1e9) as i64));
            patterns.truncate(self.instance.tuning.carried_patterns);
        }
        patterns.into_iter().map(|pattern| pattern.layout).collect()
    }
}

fn empty_programme(terms: &Terms, kinds: &[usize]) -> LinearProgramme {
    let needs = kinds.iter().map(|&kind| Row { need: terms.demand[kind] as f64, shortfall: terms.shortfalls[kind] });
    let limits =
        terms.supplies.iter().map(|supply| Row { need: -(supply.count.min(MOST_PLATES) as f64), shortfall: EXCESS });
    LinearProgramme::new(&needs.chain(limits).collect::<Vec<_>>())
}
