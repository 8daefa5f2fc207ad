//! Fills one room by a beam search: of all the ways to add one piece, only the best few go on.

use fearless_simd::{Level, Simd, dispatch};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::front::{Front, Gauge, Scratch};
use super::market::Market;
use super::outlook::Outlook;
use super::profile::Profiles;
use crate::geometry::Point;
use crate::nesting::model::{Clock, Piece, scrambled};

/// The kinds of so many of the latest pieces are always tried, since a piece often fits its like.
const RECENT: usize = 4;
/// The other work on one stack takes as long as trying so many kinds.
const SURVEY_KINDS: usize = 60;
/// A thread takes at least so many stacks of a step.
const LEAST_SHARE: usize = 4;

/// A kind that the room may take.
pub struct Offer {
    pub kind: usize,
    pub count: usize,
    /// So many of those copies are not due. They come last.
    pub optional: usize,
}

pub struct Beam<'b> {
    pub profiles: &'b Profiles<'b>,
    pub gauge: Gauge<'b>,
    pub market: &'b Market<'b>,
    pub offers: &'b [Offer],
    /// The stacks that go on from each step.
    pub width: usize,
}

/// A room that is filled in part.
#[derive(Clone)]
struct Stack {
    front: Front,
    last: Step,
    /// The index of `last` in the search's history.
    index: Option<u32>,
    /// The offers of its latest pieces.
    recent: [usize; RECENT],
    /// By offer.
    left: Vec<u32>,
    /// The due copies among them.
    due: usize,
    /// The market's.
    stock: Vec<f32>,
}

/// One more piece on a stack.
#[derive(Clone, Copy, Default)]
struct Step {
    stack: usize,
    offer: usize,
    variant: u32,
    row: usize,
    x: f32,
    /// These four are of the whole stack with this piece. The merit is its value less the area that it uses up.
    value: f32,
    merit: f32,
    length: f32,
    fingerprint: u64,
}

/// What the search remembers of a step that it took.
struct Entry {
    variant: u32,
    row: u32,
    x: f32,
    /// The index of the step before it.
    earlier: Option<u32>,
}

/// One thread's scratch space.
#[derive(Default)]
struct Desk {
    outlook: Outlook,
    scratch: Scratch,
    front: Front,
}

impl Stack {
    /// One that leaves no due piece is better. With the same pieces, the shorter one is.
    fn ends_better_than(&self, other: &Self) -> bool {
        match (self.due == 0, other.due == 0) {
            (true, false) => true,
            (false, true) => false,
            _ if self.left == other.left => self.last.length < other.last.length,
            _ => self.last.value > other.last.value,
        }
    }
}

impl Beam<'_> {
    /// The pieces of the most value that it finds before the clock runs out, and how many kinds it tried in all.
    pub fn search(&self, stock: Vec<f32>, clock: Clock) -> (Vec<Piece>, usize) {
        let (front, left) = (self.gauge.empty_front(), self.offers.iter().map(|offer| offer.count as u32).collect());
        let due = self.offers.iter().map(|offer| offer.count.saturating_sub(offer.optional)).sum();
        let mut best = Stack { front, last: Step::default(), index: None, recent: [0; RECENT], left, due, stock };
        let (level, mut stacks, mut history) = (Level::new(), vec![best.clone()], Vec::<Entry>::new());

        while !stacks.is_empty() {
            let is_late = clock.expired();
            let steps_from = |desk: &mut Desk, (index, stack): (usize, &mut Stack)| match is_late {
                true => Vec::new(),
                false => dispatch!(level, simd => self.steps_from(simd, desk, index, stack)),
            };
            let all = stacks.par_iter_mut().enumerate().with_min_len(LEAST_SHARE);
            let steps: Vec<Vec<Step>> = all.map_init(Desk::default, steps_from).collect();

            for (stack, steps) in stacks.iter().zip(&steps) {
                if steps.is_empty() && stack.ends_better_than(&best) {
                    best = stack.clone();
                }
            }
            let taken = |step: Step| self.taken(&stacks[step.stack], step, &mut history);
            stacks = best_steps(steps.concat(), self.width).map(taken).collect();
        }

        let indexes = std::iter::successors(best.index, |&index| history[index as usize].earlier);
        let tried = history.len() * (SURVEY_KINDS + self.offers.len() / self.stride());
        (indexes.map(|index| self.piece(&history[index as usize])).collect(), tried)
    }

    /// Each stack tries the offers at this stride.
    fn stride(&self) -> usize {
        self.offers.len().div_ceil(self.profiles.instance.tuning.stacked_kinds).max(1)
    }

    fn taken(&self, stack: &Stack, step: Step, history: &mut Vec<Entry>) -> Stack {
        let mut next = Stack { last: step, index: Some(history.len() as u32), ..stack.clone() };
        history.push(Entry { variant: step.variant, row: step.row as u32, x: step.x, earlier: stack.index });
        self.gauge.put(&mut next.front, self.profiles.of(step.variant), step.row, step.x);
        next.recent.rotate_right(1);
        next.recent[0] = step.offer;

        if self.is_due(stack, step.offer) {
            next.due -= 1;
            let ware = &self.market.wares[self.offers[step.offer].kind];
            next.stock[ware.sort] = (next.stock[ware.sort] - ware.area).max(0.0);
        }
        next.left[step.offer] -= 1;
        next
    }

    /// Of the stack's next copy from that offer.
    fn is_due(&self, stack: &Stack, offer: usize) -> bool {
        stack.left[offer] as usize > self.offers[offer].optional
    }

    fn piece(&self, entry: &Entry) -> Piece {
        let corner = self.gauge.room.origin + Point::new(f64::from(entry.x), f64::from(entry.row) * self.profiles.row);
        Piece { variant: entry.variant, at: corner - self.profiles.reach(entry.variant).min }
    }

    /// The best few steps at the stack's deepest place. A place that no piece fits is given up.
    #[inline(always)]
    fn steps_from<S: Simd>(&self, simd: S, desk: &mut Desk, index: usize, stack: &mut Stack) -> Vec<Step> {
        let gauge = &self.gauge;
        let (mut stride, mut reach) = (self.stride(), gauge.thin / 2);
        while stack.left.iter().any(|&left| left > 0)
            && desk.outlook.survey(simd, gauge, &stack.front, &mut desk.scratch)
        {
            let glanced = self.glances(simd, &desk.outlook, index, stack, stride);
            let mut steps = Vec::with_capacity(glanced.len());
            for step in glanced {
                steps.extend(self.judged(simd, desk, stack, step));
            }

            if !steps.is_empty() {
                return steps;
            }
            if std::mem::replace(&mut stride, 1) == 1 {
                gauge.give_up(&mut stack.front, desk.outlook.site, reach);
                reach += reach / 4 + 1;
            }
        }
        Vec::new()
    }

    /// The steps that seem best, among the offers at this `stride` and the latest ones.
    #[inline(always)]
    fn glances<S: Simd>(&self, simd: S, outlook: &Outlook, index: usize, stack: &Stack, stride: usize) -> Vec<Step> {
        let (instance, first) = (self.profiles.instance, stack.last.fingerprint as usize % stride);
        let mut recent: Vec<usize> = stack.recent.to_vec();
        recent.sort_unstable();
        recent.dedup();
        recent.retain(|offer| offer % stride != first);

        let prices = self.market.prices(&stack.stock);
        let (most, row) = (instance.tuning.judged_steps, self.profiles.row as f32);
        let mut best: Vec<Step> = Vec::with_capacity(most + 1);
        for offer in (first..self.offers.len()).step_by(stride).chain(recent).filter(|&offer| stack.left[offer] > 0) {
            let value = self.market.value(self.offers[offer].kind, self.is_due(stack, offer), &prices) / row;
            for variant in instance.kinds[self.offers[offer].kind].usual.clone() {
                let profile = self.profiles.of(variant);
                if profile.width > outlook.depth + profile.left_most {
                    continue;
                }
                let Some(glance) = outlook.glance(simd, &self.gauge, &stack.front, profile) else { continue };
                let merit = value - glance.used;
                if best.len() < most || merit > best[most - 1].merit {
                    let step = Step { stack: index, offer, variant, row: glance.row, value, merit, ..Step::default() };
                    best.insert(best.partition_point(|other| other.merit >= merit), step);
                    best.truncate(most);
                }
            }
        }
        best
    }

    /// `step` with its exact place and merit. `None` if the piece does not fit after all.
    #[inline(always)]
    fn judged<S: Simd>(&self, simd: S, desk: &mut Desk, stack: &Stack, step: Step) -> Option<Step> {
        let (gauge, profile, before) = (&self.gauge, self.profiles.of(step.variant), stack.last);
        let x = gauge.rest(simd, &stack.front, profile, step.row)?;
        desk.front.0.clone_from(&stack.front.0);
        gauge.put(&mut desk.front, profile, step.row, x);

        // Turns that give nearly the same front count as one.
        let corners =
            [profile.right[0], profile.right[profile.rows() - 1]].map(|right| ((x + right) / gauge.short) as u64);
        let numbers = [step.offer as u64, step.row as u64, profile.rows() as u64].into_iter().chain(corners);
        let fingerprint = before.fingerprint.wrapping_add(numbers.fold(0, |hash, number| scrambled(hash ^ number)));

        let value = before.value + step.value;
        let merit = value - gauge.used(simd, &desk.front, &mut desk.scratch);
        let length = before.length.max(x + profile.width);
        Some(Step { x, value, merit, length, fingerprint, ..step })
    }
}

/// Up to `width` that differ, the best first.
fn best_steps(mut steps: Vec<Step>, width: usize) -> impl Iterator<Item = Step> {
    steps.sort_unstable_by(|a, b| b.merit.total_cmp(&a.merit));
    let mut seen = FxHashSet::default();
    steps.into_iter().filter(move |step| seen.insert(step.fingerprint)).take(width)
}
