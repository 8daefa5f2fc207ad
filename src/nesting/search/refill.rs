//! Tightens each full plate by itself, and fills the room that this wins with parts that wait or lie on the emptiest.
//!
//! A goal over several plates needs them all clear at once. Here each plate keeps what it gains, on a thread of its own.

use rand::seq::IndexedRandom;

use super::explorer::Explorer;
use super::incumbent::Incumbent;
use super::threads::Threads;
use crate::nesting::construct::{Manner, Run, first_fit};
use crate::nesting::model::{Instance, Layout, Packing, Piece, Scorer};
use crate::nesting::patterns::{Wants, top_up};
use crate::nesting::separate::{Field, Outcome, Separation, Worker, force_in, relaxed};

/// The most of the budget that the start may take.
const START_SHARE: f64 = 0.35;
/// A piece that is forced in is the smallest of so many.
const DRAWS: usize = 4;

/// The large and the hollow parts go on the first plates, where all the small ones are at hand to fill around them.
/// What is left for the last plate is small, and so can refill the others. `None` if that takes too long.
pub fn large_parts_first(threads: &mut Threads, incumbent: &Incumbent, on_hand: &[usize]) -> Option<Packing> {
    let (instance, scorer, clock) = (threads.instance, incumbent.scorer, threads.clock_for(START_SHARE));
    let size = |run: &Run| {
        let form = &instance.forms[instance.kinds[run.kind].form];
        let (bounds, hollowness) = (form.rings[0].bounds(), form.hull_area() / form.area);
        bounds.area() * bounds.longer_side().sqrt() * hollowness
    };
    let mut sequence = Run::all(incumbent.demand);
    sequence.sort_by_cached_key(|run| std::cmp::Reverse(size(run).to_bits()));

    let in_pairs = instance.tuning.pairing > 0.0;
    let mut manners = threads.states(|thread| Manner { edge_bias: 1.0 / (1 + thread) as f64, in_pairs });
    let packings = threads.round(0.0, &mut manners, |worker, manner| {
        worker.count_moves(incumbent.demand.iter().sum());
        first_fit(&mut worker.no_fits, scorer, clock, on_hand.to_vec(), sequence.clone(), *manner)
    });
    let best = packings.into_iter().flatten().min_by(|a, b| scorer.score(a).compare(&scorer.score(b)));
    best.inspect(|packing| incumbent.offer(packing))
}

/// Offers and gives `packing`, refilled in `share` of the budget.
pub fn refill(threads: &mut Threads, incumbent: &Incumbent, mut packing: Packing, share: f64) -> Packing {
    let end = threads.progress() + share.min(2.0 * threads.patience() * packing.layouts.len() as f64);
    for passes_left in (1..=threads.instance.tuning.refill_passes).rev() {
        let end = threads.progress() + (end - threads.progress()) / passes_left as f64;
        let mut pass =
            Pass { incumbent, wanted: incumbent.scorer.searched_copies(), done: Vec::new(), queue: packing, end };
        while !pass.queue.layouts.is_empty() && !threads.is_spent() {
            pass.step(threads);
            incumbent.offer(&pass.packing());
        }
        packing = pass.packing();
    }
    packing
}

/// Visits each plate once.
struct Pass<'p, 'a> {
    incumbent: &'p Incumbent<'a>,
    /// By kind.
    wanted: Vec<usize>,
    done: Vec<Layout>,
    queue: Packing,
    /// The threads' progress by which it should end.
    end: f64,
}

impl Pass<'_, '_> {
    fn packing(&self) -> Packing {
        Packing { layouts: [&self.done[..], &self.queue.layouts].concat() }
    }

    /// Refills a plate for each thread. While no part waits, the emptiest is the donor, and it comes last.
    fn step(&mut self, threads: &mut Threads) {
        let (scorer, instance, placed) =
            (self.incumbent.scorer, threads.instance, self.packing().counts(threads.instance));
        let none_waits = self.packing().holds(instance, &self.wanted);
        let donor = scorer.emptiest(&self.queue).filter(|_| none_waits).map(|index| self.queue.layouts.remove(index));
        if self.queue.layouts.is_empty() {
            let closed = donor.map(|donor| self.closed_up(threads, donor));
            return self.done.extend(closed);
        }

        // The time goes by pieces. The donor has all threads to itself, and so counts for each.
        let runs: Vec<&[Layout]> = self.queue.layouts.chunk_by(|a, b| a == b).collect();
        let pieces = |runs: &[&[Layout]]| runs.iter().map(|run| run[0].pieces.len()).sum::<usize>() as f64;
        let (taken, donors) = (
            &runs[..runs.len().min(threads.workers.len())],
            donor.iter().map(|donor| donor.pieces.len()).sum::<usize>(),
        );
        let share =
            pieces(taken) / (pieces(&runs) + instance.tuning.donor_time * (donors * threads.workers.len()) as f64);
        let until = threads.progress() + share * (self.end - threads.progress());

        let refilled = refill_each(threads, taken, &self.packing().waiting(instance, &self.wanted), &placed, until);
        self.queue.layouts.drain(..refilled.len());
        self.done.extend(refilled);

        let donor = donor.map(|donor| leftmost(instance, donor, self.packing().waiting(instance, &self.wanted)));
        self.queue.layouts.extend(donor.filter(|donor| !donor.pieces.is_empty()));
    }

    /// The plate that gave its pieces away, with its gaps closed.
    fn closed_up(&self, threads: &mut Threads, donor: Layout) -> Layout {
        let scorer = threads.workers[0].scorer;
        let mut explorers = threads.states(|_| Explorer::of_one_plate(scorer, donor.clone()));
        while threads.progress() < self.end && !threads.is_spent() {
            threads.round(self.end - threads.progress(), &mut explorers, |worker, explorer| explorer.run(worker));
            explorers.sort_by(|a, b| a.score().compare(&b.score()));
            self.incumbent.offer(&Packing { layouts: [&self.done[..], &explorers[0].best().layouts].concat() });
        }
        explorers[0].best().layouts[0].clone()
    }
}

/// The leftmost `counts` pieces of each kind.
fn leftmost(instance: &Instance, mut layout: Layout, mut counts: Vec<usize>) -> Layout {
    layout.pieces.sort_by(|a, b| a.at.x.total_cmp(&b.at.x));
    layout.taken_from(instance, &mut counts)
}

/// One run of equal layouts for each thread, with the `waiting` pieces dealt out among them. A thread that has no run
/// of its own takes another's too, and the better result stays.
fn refill_each(
    threads: &mut Threads,
    runs: &[&[Layout]],
    waiting: &[usize],
    placed: &[usize],
    until: f64,
) -> Vec<Layout> {
    let (scorer, tuning, start) = (threads.workers[0].scorer, &threads.instance.tuning, threads.progress());
    let mut refills = threads.states(|thread| {
        let run = thread % runs.len();
        let dealt = |kind: usize| (waiting[kind] + (kind + run) % runs.len()) / runs.len() / runs[run].len();
        Refill::new(scorer, runs[run], (0..waiting.len()).map(dealt).collect(), placed)
    });

    let whole_solve = std::mem::replace(&mut threads.phase, start..until);
    while threads.progress() < until && !threads.is_spent() {
        let slice = ((until - start) / tuning.top_ups).min(until - threads.progress());
        threads.round(slice, &mut refills, |worker, refill| refill.run(worker));
    }
    threads.phase = whole_solve;

    let area = |refill: &&Refill| refill.layout().area(scorer.instance);
    let best = |run: usize| refills.iter().skip(run).step_by(runs.len()).max_by(|a, b| area(a).total_cmp(&area(b)));
    (0..runs.len())
        .filter_map(best)
        .flat_map(|refill| std::iter::repeat_n(refill.layout().clone(), refill.repeats))
        .collect()
}

/// The work on one layout and its repeats.
struct Refill<'a> {
    repeats: usize,
    explorer: Explorer<'a>,
    /// What it holds, and its share of what waits.
    wants: Wants,
}

impl<'a> Refill<'a> {
    /// `dealt` and `placed` are by kind: what each repeat may take in, and what the whole packing holds.
    fn new(scorer: &'a Scorer, run: &[Layout], mut dealt: Vec<usize>, placed: &[usize]) -> Self {
        run[0].pieces.iter().for_each(|piece| dealt[piece.kind(scorer.instance)] += 1);
        let mut wants = Wants::by_area(scorer.instance, dealt);
        wants.values.iter_mut().zip(0..).for_each(|(value, kind)| *value *= scorer.preference(kind, placed[kind]));
        Self { repeats: run.len(), explorer: Explorer::of_one_plate(scorer.by_width(), run[0].clone()), wants }
    }

    fn layout(&self) -> &Layout {
        &self.explorer.best().layouts[0]
    }

    /// Tightens and tops up. Late in its time it forces pieces in, since the last strip is too narrow to take one.
    fn run(&mut self, worker: &mut Worker<'a>) {
        let mut layout = self.layout().clone();
        if worker.progress() < worker.tuning().forcing_from {
            self.explorer.run(worker);
            layout = top_up(worker, self.layout().clone(), &self.wants);
        }
        while !worker.is_spent() {
            layout = with_one_more(worker, &layout, &self.wants).unwrap_or(layout);
        }

        if layout.pieces.len() > self.layout().pieces.len() {
            self.explorer = Explorer::of_one_plate(self.explorer.scorer, layout);
        }
    }
}

fn with_one_more(worker: &mut Worker, layout: &Layout, wants: &Wants) -> Option<Layout> {
    let (instance, on_offer) = (worker.instance(), wants.beyond(worker.instance(), layout));
    worker.count_moves(1);
    let offered: Vec<usize> = (0..on_offer.len()).filter(|&kind| on_offer[kind] > 0).collect();
    let kind = (0..DRAWS).filter_map(|_| offered.choose(&mut worker.random).copied()).max()?;

    let mut field = Field::of(instance, [layout]);
    force_in(worker, &mut field, Piece::of_kind(instance, kind))?;
    match Separation::new(&field).finish(worker, &mut field, instance.tuning.forcing_patience, |_| {}) {
        Outcome::Clear => Some(field.layout(0)),
        Outcome::Stuck(_) | Outcome::Paused => relaxed(worker, &field.layout(0), field.layouts[0].within),
    }
}
