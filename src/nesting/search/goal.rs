//! A goal is a little better than a packing: pieces that overlap, and would be a better packing if they did not.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use crate::geometry::Point;
use crate::nesting::model::{Frontier, Instance, Layout, Packing, Piece};
use crate::nesting::separate::{Field, Spot, Worker, compacted, force_in, relaxed, relocate};

/// Spare plates that one goal may bring in.
const MOST_SPARES: usize = 3;
/// How much fuller than the fullest plate so far cheaper plates may have to be.
const HOPE: f64 = 0.08;
/// The changes of plates that are drawn for one goal.
const SWAP_DRAWS: usize = 50;
/// In a large order, the layouts of a goal are chosen among so many.
const MOST_CANDIDATES: usize = 60;

pub struct Goal {
    pub field: Field,
    /// The layouts that take no part.
    pub others: Vec<Layout>,
    /// The field's layouts as they were.
    pub before: Vec<Layout>,
    /// The frontier of the field's first layout before it was pushed in, if it was.
    pub tightened_from: Option<Frontier>,
    /// How many plates the field's first layout stands for.
    pub repeats: usize,
}

impl Goal {
    /// A field of one layout and, as far as a search can mind so many pieces, others: the emptier ones by preference.
    pub fn around(worker: &mut Worker, packing: &Packing, first: usize) -> Self {
        let mut layouts: Vec<&Layout> = packing.layouts.iter().collect();
        if let Some(last) = layouts.len().checked_sub(1) {
            layouts.swap(0, first.min(last));
            layouts[1..].shuffle(&mut worker.random);
        }

        let (instance, most, mut count) = (worker.instance(), worker.tuning().most_goal_pieces, layouts.len());
        if packing.pieces() > most {
            // A repeated layout saves the shop a program, so the others go first.
            let mut blurred_fill = |layout: &Layout| {
                let repeats = packing.layouts.iter().filter(|other| *other == layout).take(2).count() as f64;
                layout.area(instance) / instance.plates[layout.plate].area
                    + 0.03 * repeats
                    + 0.1 * worker.random.random::<f64>()
            };
            layouts[1..count.min(MOST_CANDIDATES)].sort_by_cached_key(|layout| blurred_fill(layout).to_bits());

            let totals =
                layouts.iter().scan(0, |total, layout| Some(std::mem::replace(total, *total + layout.pieces.len())));
            count = totals.take_while(|&before| before < most).count().max(2).min(count);
        }

        let mut before: Vec<Layout> = layouts.into_iter().cloned().collect();
        let others = before.split_off(count);
        Self { field: Field::of(instance, &before), before, others, tightened_from: None, repeats: 1 }
    }

    /// A field of one layout, which stands for all its repeats.
    pub fn alone(instance: &Instance, packing: &Packing, index: usize) -> Self {
        let before = vec![packing.layouts[index].clone()];
        let others: Vec<Layout> = packing.layouts.iter().filter(|other| **other != before[0]).cloned().collect();
        let repeats = packing.layouts.len() - others.len();
        Self { field: Field::of(instance, &before), before, others, tightened_from: None, repeats }
    }

    /// One or two plates, changed for none, one or two that cost less.
    pub fn cheaper(worker: &mut Worker, packing: &Packing) -> Option<Self> {
        let (instance, any) = (worker.instance(), worker.random.random_range(0..packing.layouts.len().max(1)));
        let first =
            worker.scorer.emptiest(packing).map(|emptiest| if worker.random.random() { emptiest } else { any })?;
        let mut goal = Self::around(worker, packing, first);
        let PlateSwap { given_up, taken } = goal.plate_swap(worker, packing)?;

        let field = &mut goal.field;
        taken.iter().skip(1).for_each(|&plate| _ = field.add_plate(instance, plate));
        field.layouts[..given_up].iter_mut().for_each(|layout| layout.within = Frontier::CLOSED);
        if let Some(&plate) = taken.first() {
            (field.layouts[0].plate, field.layouts[0].within) =
                (plate, Frontier::rectangle(instance.plates[plate].inner));
        }
        (0..given_up).try_for_each(|layout| goal.settle(worker, layout, |at| at))?;
        Some(goal)
    }

    /// One that saves, and leaves the field's pieces a hope of room.
    fn plate_swap(&self, worker: &mut Worker, packing: &Packing) -> Option<PlateSwap> {
        let (instance, scorer) = (worker.instance(), worker.scorer);
        let area = |plates: &[usize]| plates.iter().map(|&plate| instance.plates[plate].area).sum::<f64>();
        let price = |plates: &[usize]| plates.iter().map(|&plate| scorer.price(plate)).sum::<f64>();

        let plates: Vec<usize> = self.before.iter().map(|layout| layout.plate).collect();
        let fills = packing.layouts.iter().map(|layout| layout.area(instance) / instance.plates[layout.plate].area);
        let held: f64 = self.before.iter().map(|layout| layout.area(instance)).sum();
        let slack = area(&plates) - held / (fills.fold(0.5, f64::max) + HOPE).min(1.0 + 1e-9);

        let (spare, spares) = (packing.spare_plates(instance), spare_plates(instance, packing));
        (0..SWAP_DRAWS).find_map(|_| {
            let old = &plates[..worker.random.random_range(1..=plates.len().min(2))];
            let count = worker.random.random_range(0..=2);
            let new: Vec<usize> = (0..count).filter_map(|_| spares.choose(&mut worker.random).copied()).collect();

            let spoils_less = price(&new) == 0.0 && area(&new) < area(old) && packing.is_free(instance);
            let saves = price(&new) < price(old) * (1.0 - 1e-9) || spoils_less;
            let is_on_hand = !matches!(new[..], [a, b] if a == b && spare[a] < 2);
            (saves && is_on_hand && area(old) - area(&new) <= slack)
                .then_some(PlateSwap { given_up: old.len(), taken: new })
        })
    }

    /// One more of a due kind that is short, at times in place of a smaller or less urgent piece.
    pub fn fuller(worker: &mut Worker, packing: &Packing, kind: usize) -> Option<Self> {
        let (instance, counts) = (worker.instance(), packing.counts(worker.instance()));
        let (mut packing, first) = (packing.clone(), worker.random.random_range(0..packing.layouts.len().max(1)));
        if let Some(layout) = packing.layouts.get_mut(first).filter(|_| worker.random.random()) {
            let victim = worker.random.random_range(0..layout.pieces.len());
            let other = layout.pieces[victim].kind(instance);
            let by_rank = instance.next_rank(other, counts[other] - 1).cmp(&instance.next_rank(kind, counts[kind]));
            if by_rank.then(instance.kinds[kind].area.total_cmp(&instance.kinds[other].area)).is_gt() {
                layout.pieces.swap_remove(victim);
            }
        }

        let mut goal = Self::around(worker, &packing, first);
        goal.add_spares(worker, &spare_plates(instance, &packing));
        goal.field.layouts.first()?;
        force_in(worker, &mut goal.field, Piece::of_kind(instance, kind)).map(|()| goal)
    }

    /// Brings in a few of `plates`, empty.
    pub fn add_spares(&mut self, worker: &mut Worker, plates: &[usize]) {
        for &plate in plates.sample(&mut worker.random, MOST_SPARES) {
            self.field.add_plate(worker.instance(), plate);
        }
    }

    /// Shifts a layout's pieces and keeps them within its frontier. Those that no longer fit go elsewhere, if they can.
    pub fn settle(&mut self, worker: &mut Worker, layout: usize, shift: impl Fn(Point) -> Point) -> Option<()> {
        let (field, mut misfits) = (&mut self.field, Vec::new());
        for index in field.layouts[layout].members.clone().into_iter().map(|index| index as usize) {
            let piece = field.spots[index].piece;
            let spot = Spot { layout, piece: Piece { at: shift(piece.at), ..piece } };
            if !field.put_within(worker.instance(), index, spot) {
                misfits.push(index);
            }
        }
        misfits.into_iter().all(|index| relocate(worker, field, index)).then_some(())
    }

    /// The valid packings that the field gives: as it is if it `is_clear`, and after its springs have settled.
    pub fn harvest(&self, worker: &mut Worker, is_clear: bool) -> Vec<Packing> {
        let indexes = 0..self.field.layouts.len();
        let as_it_is = is_clear.then(|| indexes.clone().map(|index| self.field.layout(index)).collect());
        let settled: Option<Vec<Layout>> = indexes.rev().map(|index| self.settled(worker, index)).collect();
        let settled = settled.map(|layouts| layouts.into_iter().rev().collect());

        as_it_is.into_iter().chain(settled).map(|layouts| self.joined(worker, layouts)).collect()
    }

    fn settled(&self, worker: &mut Worker, index: usize) -> Option<Layout> {
        let (layout, loose) = (self.field.layout(index), &self.field.layouts[index]);
        match self.tightened_from {
            Some(before) if index == 0 && !layout.pieces.is_empty() => {
                compacted(worker, &layout, loose.within, before.area())
            }
            _ if loose.members.iter().any(|&piece| self.field.overlaps(piece as usize)) => {
                relaxed(worker, &layout, loose.within)
            }
            _ => Some(layout),
        }
    }

    /// The field's `layouts` with all the others.
    fn joined(&self, worker: &Worker, layouts: Vec<Layout>) -> Packing {
        let (instance, scorer) = (worker.instance(), worker.scorer);

        // A layout that only stirred its pieces goes back to what it was, which may be a repeat of a pattern.
        let mut all = self.others.clone();
        for (index, layout) in layouts.into_iter().enumerate().filter(|(_, layout)| !layout.pieces.is_empty()) {
            let kinds = layout.kinds(instance);
            let is_same = |old: &&Layout| index > 0 && old.plate == layout.plate && old.kinds(instance) == kinds;
            let old =
                self.before.iter().skip(1).find(is_same).filter(|_| !self.others.is_empty() || scorer.counts_steel());
            all.extend(std::iter::repeat_n(old.cloned().unwrap_or(layout), if index == 0 { self.repeats } else { 1 }));
        }
        Packing { layouts: all }
    }
}

struct PlateSwap {
    /// So many of the field's first layouts.
    given_up: usize,
    taken: Vec<usize>,
}

/// Those of which some are still on hand.
pub fn spare_plates(instance: &Instance, packing: &Packing) -> Vec<usize> {
    let spare = packing.spare_plates(instance);
    (0..spare.len()).filter(|&plate| spare[plate] > 0).collect()
}
