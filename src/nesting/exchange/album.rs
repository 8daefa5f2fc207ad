//! The valid nests that are known for each berth, and what the best fractional mix of them says each kind is worth.

use rustc_hash::FxHashSet;

use super::berths::{Berth, Berthed};
use crate::nesting::catalogue::Catalogue;
use crate::nesting::packing::Nest;
use crate::nesting::patterns::{Column, Mix, Pattern, Wants};
use crate::nesting::tuning::exchange::{AREA_SHARE, BARE_AREA_SHARE};

/// When the album holds more pieces than this, the poorer half of each berth's nests goes.
const MOST_PIECES: usize = 200_000;
/// In plates: what a piece that no nest holds costs the mix, and what a plate beyond a berth's count does.
const SHORTFALL: f64 = 2.0;
const EXCESS: f64 = 1e3;
/// An old nest goes on the narrowed plate too if it is too wide by less than this share of the plate.
const NEARLY_FITS: f64 = 0.2;

pub struct Album<'a> {
    pub catalogue: &'a Catalogue<'a>,
    pub berths: &'a [Berth],
    /// The whole order, at today's prices.
    pub wants: Wants,
    /// The same at prices that owe far less to area, for telling which nests add up to the order.
    pub bare_wants: Wants,
    /// By berth: an empty nest.
    pub blanks: Vec<Pattern>,
    /// By berth: the worth of its best nest.
    pub best_worths: Vec<f64>,
    /// By berth: its nests, and the fingerprints of what they hold.
    pages: Vec<Vec<Pattern>>,
    contents: Vec<FxHashSet<u64>>,
    /// The berth with the most plate. The mix takes as few of its plates as it can, and the others' for nothing.
    counted: usize,
    /// Its rows are the kinds, then the berths.
    mix: Mix,
}

impl<'a> Album<'a> {
    pub fn new(
        catalogue: &'a Catalogue<'a>,
        berths: &'a [Berth],
        demand: &[usize],
        old: impl Iterator<Item = Nest>,
    ) -> Self {
        let area = |berth: usize| catalogue.rooms[berths[berth].room].area * berths[berth].count as f64;
        let mut album = Self {
            catalogue,
            berths,
            wants: Wants::by_area(catalogue, demand.to_vec()),
            bare_wants: Wants::by_area(catalogue, demand.to_vec()),
            blanks: berths
                .iter()
                .map(|berth| Pattern::new(catalogue, Nest { room: berth.room, pieces: Vec::new() }))
                .collect(),
            best_worths: Vec::new(),
            pages: vec![Vec::new(); berths.len()],
            contents: vec![FxHashSet::default(); berths.len()],
            counted: (1..berths.len()).max_by(|&a, &b| area(a).total_cmp(&area(b))).unwrap_or(0),
            mix: empty_mix(berths, demand),
        };
        album.extend(old.flat_map(|nest| {
            let (room, width) =
                (nest.room, nest.width(catalogue) - NEARLY_FITS * catalogue.rooms[nest.room].inner.width());
            let takes = move |&berth: &usize| berths[berth].room == room && width < berths[berth].within.max.x;
            (0..berths.len()).filter(takes).map(move |berth| Berthed::cut(catalogue, berths, berth, nest.clone()))
        }));
        album
    }

    /// `nest` on a berth, unless the album has the same kinds there.
    pub fn if_new(&self, berth: usize, nest: Nest) -> Option<Berthed> {
        Some(Berthed::new(self.catalogue, berth, nest)).filter(|new| !self.holds(berth, new.pattern.fingerprint()))
    }

    pub fn holds(&self, berth: usize, fingerprint: u64) -> bool {
        self.contents[berth].contains(&fingerprint)
    }

    /// Those whose plates are rectangles, and hold something.
    pub fn plain_berths(&self) -> impl Iterator<Item = usize> {
        (0..self.berths.len())
            .filter(|&berth| !self.catalogue.rooms[self.berths[berth].room].irregular && self.best_worths[berth] > 0.0)
    }

    /// A berth's patterns. New ones come at the end.
    pub fn page(&self, berth: usize) -> &[Pattern] {
        &self.pages[berth]
    }

    /// Takes nests in, and sets the prices anew.
    pub fn extend(&mut self, nests: impl Iterator<Item = Berthed>) {
        nests.for_each(|Berthed { berth, pattern }| self.add(berth, pattern));
        if self.pages.iter().flatten().map(|pattern| pattern.nest.pieces.len()).sum::<usize>() > MOST_PIECES {
            self.thin_out();
        }
        let prices: Vec<f64> = self.mix.solve().into_iter().map(|price| price.max(0.0)).collect();
        let priced = |area_share: f64| Wants::by_price(self.catalogue, self.wants.counts.clone(), &prices, area_share);
        (self.wants, self.bare_wants) = (priced(AREA_SHARE), priced(BARE_AREA_SHARE));
        let best =
            |page: &Vec<Pattern>| page.iter().map(|pattern| pattern.worth(&self.wants.values)).fold(0.0, f64::max);
        self.best_worths = self.pages.iter().map(best).collect();
    }

    fn add(&mut self, berth: usize, pattern: Pattern) {
        if !pattern.counts.is_empty() && self.contents[berth].insert(pattern.fingerprint()) {
            let limit = (berth != self.counted).then_some((self.wants.counts.len() + berth, -1.0));
            let entries = pattern.counts.iter().map(|&(kind, count)| (kind, count as f64)).chain(limit).collect();
            self.mix.add(Column { cost: if limit.is_some() { 0.0 } else { 1.0 }, entries });
            self.pages[berth].push(pattern);
        }
    }

    fn thin_out(&mut self) {
        self.mix = empty_mix(self.berths, &self.wants.counts);
        for berth in 0..self.berths.len() {
            let kept = self.best(berth, self.pages[berth].len().div_ceil(2), &self.wants.values);
            let kept: Vec<Pattern> = kept.into_iter().map(|(_, pattern)| pattern.clone()).collect();
            self.pages[berth].clear();
            self.contents[berth].clear();
            kept.into_iter().for_each(|pattern| self.add(berth, pattern));
        }
    }

    /// A berth's `count` best patterns with their worth, the best first.
    pub fn best(&self, berth: usize, count: usize, prices: &[f64]) -> Vec<(f64, &Pattern)> {
        let mut ranked: Vec<_> = self.pages[berth].iter().map(|pattern| (pattern.worth(prices), pattern)).collect();
        ranked.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
        ranked.truncate(count);
        ranked
    }

    /// How many of each kind are on none of `plates`.
    pub fn waiting(&self, plates: &[Berthed]) -> Vec<usize> {
        let mut waiting = self.wants.counts.clone();
        plates.iter().flat_map(|plate| &plate.pattern.counts).for_each(|&(kind, count)| waiting[kind] -= count);
        waiting
    }

    pub fn into_nests(self) -> Vec<Nest> {
        self.pages.into_iter().flatten().map(|pattern| pattern.nest).collect()
    }
}

fn empty_mix(berths: &[Berth], demand: &[usize]) -> Mix {
    let needs = demand.iter().map(|&count| (count as f64, SHORTFALL));
    Mix::new(&needs.chain(berths.iter().map(|berth| (-(berth.count as f64), EXCESS))).collect::<Vec<_>>())
}
