//! Stacks a whole order again and again. Each pass corrects the prices for the next, and takes a wider beam.

use super::incumbent::Incumbent;
use super::stall::{Pace, Stall};
use super::threads::Threads;
use crate::nesting::construct::shelves;
use crate::nesting::model::{Layout, Packing};
use crate::nesting::stack::Stacker;

/// The most sizes that are tried for the last plate.
const MOST_ENDINGS: usize = 4;

/// The best packing that it finds in `share` of the budget, on the plates that are `on_hand`.
pub fn stack(
    threads: &mut Threads,
    incumbent: &Incumbent,
    stacker: &mut Stacker,
    on_hand: &[usize],
    share: f64,
) -> Packing {
    let (scorer, tuning) = (incumbent.scorer, &threads.instance.tuning);
    let (start, end) = (threads.progress(), threads.progress() + share);
    let (mut best, mut stall, mut idle) = (Packing::default(), Stall::new(start, threads.patience()), 0);
    let mut passes = Passes { threads, incumbent, stacker, on_hand, pace: f64::INFINITY };

    for number in 1.. {
        let now = passes.threads.progress();
        let usual = tuning.pass_growth * (now - start);
        let is_last = end - now < (2.0 + tuning.pass_growth) * usual;
        let packing = passes.pass(if is_last { end } else { now + usual });
        incumbent.offer(&packing);
        passes.stacker.market.learn(&packing, tuning.repricing / (number as f32).powf(tuning.repricing_decay));

        let has_gained = number == 1 || scorer.score(&packing).beats(&scorer.score(&best));
        best = if has_gained { packing } else { best };
        idle = if has_gained || passes.stacker.width < tuning.widest_beam { 0 } else { idle + 1 };

        let now = passes.threads.progress();
        let is_due = now >= end - tuning.pass_growth * usual || passes.threads.is_spent();
        if is_due || idle >= tuning.idle_passes || stall.pace(now, has_gained) == Pace::Stalled {
            break;
        }
    }
    best
}

struct Passes<'p, 't, 's> {
    threads: &'p mut Threads<'t>,
    incumbent: &'p Incumbent<'p>,
    stacker: &'p mut Stacker<'s>,
    /// By plate.
    on_hand: &'p [usize],
    /// The share of the budget that an area of parts takes, for each stack of the beam's width.
    pace: f64,
}

/// What one pass has placed, and what it has left.
struct Rest {
    packing: Packing,
    /// By kind: the due copies, and those with the later ones.
    due: Vec<usize>,
    searched: Vec<usize>,
    /// By plate.
    spare: Vec<usize>,
}

impl Passes<'_, '_, '_> {
    /// Stacks plate after plate, with a beam as wide as lets it end when the threads' progress is `until`.
    fn pass(&mut self, until: f64) -> Packing {
        let (scorer, instance, start) = (self.incumbent.scorer, self.threads.instance, self.threads.progress());
        let (due, searched) = (self.incumbent.demand.to_vec(), scorer.searched_copies());
        let mut rest = Rest { packing: Packing::default(), due, searched, spare: self.on_hand.to_vec() };
        let (mut plates, mut endings, mut work) = (self.cheapest_last(), Vec::new(), 0.0);
        self.threads.workers[0].count_moves(1);

        while let Some(&plate) = plates.last().filter(|_| !self.threads.clock.expired()) {
            let area = instance.area_of(&rest.due);
            if area == 0.0 {
                break;
            }
            let affordable = (until - self.threads.progress()) / (self.pace * area);
            self.stacker.width = (affordable as usize).clamp(1, instance.tuning.widest_beam);
            endings.extend(self.endings(&rest, &plates[..plates.len() - 1]));

            let layout = self.filled(&rest, plate);
            let repeats = self.book(&mut rest, layout);
            plates.pop_if(|_| repeats == 0 || rest.spare[plate] == 0);

            work += (area - instance.area_of(&rest.due)) * self.stacker.width as f64;
            self.pace = if work > 0.0 { (self.threads.progress() - start) / work } else { self.pace };
        }

        // The cheap placement has the last word on whatever is left.
        let last = shelves(&mut self.threads.workers[0].no_fits, scorer, &rest.due, rest.spare);
        rest.packing.layouts.extend(last.layouts);
        endings.push(rest.packing);
        endings.into_iter().min_by(|a, b| scorer.score(a).compare(&scorer.score(b))).unwrap_or_default()
    }

    /// The plates on hand, by falling cost for their area. Of two such, the larger comes later.
    fn cheapest_last(&self) -> Vec<usize> {
        let (scorer, plates) = (self.incumbent.scorer, &self.threads.instance.plates);
        let mut on_hand: Vec<usize> = (0..plates.len()).filter(|&plate| self.on_hand[plate] > 0).collect();
        on_hand.sort_by_cached_key(|&plate| {
            let cost = (scorer.price(plate) / plates[plate].area) as f32;
            (std::cmp::Reverse(cost.to_bits()), plates[plate].area.to_bits())
        });
        on_hand
    }

    /// The packings that end with one of the smallest `plates` that may hold all that is due.
    fn endings(&mut self, rest: &Rest, plates: &[usize]) -> Vec<Packing> {
        let (instance, demand) = (self.threads.instance, self.incumbent.demand);
        let area = instance.area_of(&rest.due);
        let mut plates: Vec<usize> =
            plates.iter().copied().filter(|&plate| instance.plates[plate].area >= area).collect();
        plates.sort_by_key(|&plate| instance.plates[plate].area.to_bits());

        let ended = |plate: usize| [rest.packing.layouts.clone(), vec![self.filled(rest, plate)]].concat();
        let endings = plates.into_iter().take(MOST_ENDINGS).map(ended).map(|layouts| Packing { layouts });
        endings.filter(|ending| ending.holds(instance, demand)).collect()
    }

    fn filled(&mut self, rest: &Rest, plate: usize) -> Layout {
        let layout = self.stacker.fill(plate, self.threads.instance.plates[plate].inner, rest.searched.clone());
        let moves = self.stacker.take_moves().div_ceil(self.threads.workers.len());
        self.threads.workers[0].count_moves(moves);
        layout
    }

    /// Takes `layout` as often as its due pieces last, and says how often. Never, if it holds none.
    fn book(&self, rest: &mut Rest, layout: Layout) -> usize {
        let kinds = layout.kinds(self.threads.instance);
        let times = kinds.chunk_by(|a, b| a == b).map(|same| rest.due[same[0]] / same.len()).min().unwrap_or(0);
        let holds_due = kinds.iter().any(|&kind| rest.due[kind] > 0);
        let repeats = times.max(usize::from(holds_due)).min(rest.spare[layout.plate]);

        for kind in kinds {
            rest.due[kind] = rest.due[kind].saturating_sub(repeats);
            rest.searched[kind] -= repeats;
        }
        rest.spare[layout.plate] -= repeats;
        rest.packing.layouts.extend(std::iter::repeat_n(layout, repeats));
        repeats
    }
}
