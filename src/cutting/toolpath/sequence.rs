//! In which order a plate's contours are cut, and from which of its starts each.

use std::ops::Range;

use rstar::RTree;

use super::contours::rightmost;
use super::gangs::Gangs;
use super::leads::{Start, Surroundings};
use super::obstacles::{Boxed, Obstacles, boxed, envelope};
use super::offset::surrounds;
use super::stroke::Stroke;
use super::tabs::Site;
use super::tour::{Stop, Visit, short_tour};
use crate::cutting::machine::{Process, Starts};
use crate::geometry::{Point, Ring};

/// Millimetres of rapid travel that are worth spending to pass one loose part less. It may have tipped up.
const OVER_A_LOOSE_PART: f64 = 150.0;
/// The same, to get a curved lead and a lead-out.
const WITHOUT_CURVED_LEADS: f64 = 30.0;
/// The same, to save a pierce on a machine that should pierce as seldom as possible.
const FOR_A_PIERCE: f64 = 5000.0;
/// Of those first two, what counts on a dense plate. Nearly every move passes a loose part there, and few leads can curve.
const DENSE_SHARE: f64 = 0.05;
const SETTLING_PASSES: usize = 2;

/// A contour on the plate.
pub(crate) struct Loop {
    pub part: usize,
    /// The numbers of all the loops of that part.
    pub of_part: Range<usize>,
    /// With the part on its left.
    pub path: Ring,
    pub is_outline: bool,
    pub sites: Vec<Site>,
    /// The first ones of all loops keep clear of each other, where the nest has
    /// reserved them.
    pub starts: Vec<Start>,
}

/// Finds the holes around a point.
pub(crate) struct Holes<'a> {
    loops: &'a [Loop],
    boxes: RTree<Boxed<usize>>,
}

impl<'a> Holes<'a> {
    pub fn among(loops: &'a [Loop]) -> Self {
        let holes = loops.iter().enumerate().filter(|(_, hole)| !hole.is_outline);
        Self { loops, boxes: RTree::bulk_load(holes.map(|(index, hole)| boxed(hole.path.bounds(), index)).collect()) }
    }

    pub fn innermost_around(&self, point: Point) -> Option<usize> {
        let boxed = self.boxes.locate_all_at_point([point.x, point.y]).map(|found| found.data);
        let area = |hole: &usize| self.loops[*hole].path.signed_area().abs();
        boxed.filter(|&hole| surrounds(&self.loops[hole].path, point)).min_by(|a, b| area(a).total_cmp(&area(b)))
    }
}

/// For each loop, those that must wait for it: a hole's outline, and the hole around an outline.
pub(super) fn later_loops(loops: &[Loop], holes: &Holes) -> Vec<Vec<usize>> {
    let outlines: Vec<usize> = (0..loops.len()).filter(|&index| loops[index].is_outline).collect();
    let later = |own: &Loop| match own.is_outline {
        true => Vec::from_iter(holes.innermost_around(rightmost(&own.path))),
        false => vec![outlines[own.part]],
    };
    loops.iter().map(later).collect()
}

/// Adds to `later` the holders of each outline.
pub(super) fn add_holders(later: &mut [Vec<usize>], loops: &[Loop], around: &Surroundings, reach: f64) {
    let tips: Vec<Point> = loops.iter().map(|own| rightmost(&own.path)).collect();
    for own in (0..loops.len()).filter(|&own| loops[own].is_outline) {
        later[own].extend(holders(own, &tips, around, reach));
    }
}

/// Where kerfs join, parts that are cut could set an uncut one loose. So each keeps a bridge of whole steel, to the
/// right as far as the next part, which waits for it and has a bridge of its own.
fn holders(own: usize, tips: &[Point], around: &Surroundings, reach: f64) -> Vec<usize> {
    let (tip, right) = (tips[own], Point::new(1.0, 0.0));
    let is_beyond = |other: usize| tips.get(other).is_some_and(|other| other.x > tip.x + 1e-6);
    let length = around.paths.first_hit(tip, right, reach, is_beyond).map_or(reach, |hit| hit.distance);

    let near = around.paths.near(tip, tip + right * length, around.process.offset() + 1e-3);
    let mut holders: Vec<usize> = near.filter(|&other| is_beyond(other)).collect();
    holders.sort_unstable();
    holders.dedup();
    holders
}

pub(crate) struct Sequencer<'a> {
    pub loops: &'a [Loop],
    /// For each loop, those that must wait for it.
    pub later: &'a [Vec<usize>],
    pub gangs: &'a Gangs<'a>,
    /// The loops by their numbers, and then the leftovers' kerfs.
    pub paths: &'a Obstacles,
    pub process: &'a Process,
    pub is_dense: bool,
}

/// Where the torch comes from to one loop, and where it goes next.
struct Passage<'a> {
    from: Point,
    to: Option<Point>,
    /// By loop: when it is cut.
    turns: &'a [usize],
}

impl Sequencer<'_> {
    /// The loops `members`, each with its stroke, in the order of cutting, from `home` to one of `exits`. Each has a start
    /// in `taken` already.
    pub fn run(&self, members: &[usize], home: Point, exits: &[Point], taken: &mut Taken) -> Vec<(usize, Stroke)> {
        let mut stops = Vec::new();
        for &own in members {
            // What must wait for the loop of a following torch waits for the first torch's.
            let later = self.gangs.team(own).flat_map(|copy| &self.later[copy]);
            let before = later.filter_map(|&other| members.binary_search(&self.gangs.leader(other)).ok());
            let places = self.gangs.starts(own).iter().map(|start| (start.pierce + start.entry) * 0.5);
            // A source that is no member is cut too late. The stop itself stands for it, since it never precedes itself.
            let opener = |source: usize| members.binary_search(&source).unwrap_or(stops.len());
            let opened_by = self.gangs.starts(own).iter().map(|start| start.source.map(opener)).collect();
            stops.push(Stop { places: places.collect(), opened_by, before: before.collect() });
        }
        let visits = short_tour(&stops, home, exits);
        let visits: Vec<Visit> = visits.into_iter().map(|visit| Visit { stop: members[visit.stop], ..visit }).collect();

        let starts = self.settle(&visits, home, taken);
        let stroke =
            |own: usize, start| self.gangs.followed(own, Stroke::of_loop(&self.loops[own], start, self.process));
        visits.iter().zip(&starts).map(|(visit, start)| (visit.stop, stroke(visit.stop, start))).collect()
    }

    /// Gives each loop the best of its starts that no other crowds, now with an eye to the parts that lie loose.
    fn settle(&self, visits: &[Visit], home: Point, taken: &mut Taken) -> Vec<Start> {
        let mut turns = vec![usize::MAX; self.loops.len()];
        visits.iter().enumerate().for_each(|(turn, visit)| turns[visit.stop] = turn);
        let mut chosen: Vec<Start> = visits.iter().map(|visit| self.gangs.starts(visit.stop)[visit.place]).collect();

        for (turn, visit) in (0..SETTLING_PASSES).flat_map(|_| visits.iter().enumerate()) {
            let from = turn.checked_sub(1).map_or(home, |previous| self.exit(visits[previous].stop, &chosen[previous]));
            let to = chosen.get(turn + 1).map(|next| next.pierce);
            let best = self.best_start(visit.stop, Passage { from, to, turns: &turns }, taken);
            chosen[turn] = best.unwrap_or(chosen[turn]);
            taken.take(visit.stop, chosen[turn]);
        }
        chosen
    }

    /// Looking for loose parts is slow, so it is done only for starts that are short enough to win.
    fn best_start(&self, own: usize, Passage { from, to, turns }: Passage, taken: &Taken) -> Option<Start> {
        let share = if self.is_dense { DENSE_SHARE } else { 1.0 };
        let plain_cost = |start: &Start| {
            let length = from.distance(start.pierce) + to.map_or(0.0, |to| self.exit(own, start).distance(to));
            let is_avoidable = self.process.starts == Starts::Edge && !start.is_at_edge;
            length
                + if is_avoidable { FOR_A_PIERCE } else { 0.0 }
                + if start.is_plain() { share * WITHOUT_CURVED_LEADS } else { 0.0 }
        };
        let passed = |start: &Start| {
            let onward = to.map_or(0, |to| self.loose_parts_under(self.exit(own, start), to, turns[own] + 1, turns));
            self.loose_parts_under(from, start.pierce, turns[own], turns) + onward
        };

        let mut starts: Vec<(f64, Start)> =
            self.gangs.starts(own).iter().map(|start| (plain_cost(start), *start)).collect();
        starts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut least, mut best) = (f64::INFINITY, taken.starts[own]);
        for (cost, start) in starts {
            let is_open = start.source.is_none_or(|source| turns[source] < turns[own]);
            if cost < least && is_open && taken.has_room_for(own, &start) {
                let cost = cost + share * OVER_A_LOOSE_PART * passed(&start) as f64;
                (least, best) = if cost < least { (cost, Some(start)) } else { (least, best) };
            }
        }
        best
    }

    /// About where the torch goes off: a little into the scrap, so that a rapid from there is on one side of the cut.
    fn exit(&self, own: usize, start: &Start) -> Point {
        let lead_out = start.lead_out(self.process.lead).filter(|_| self.loops[own].is_outline);
        lead_out.map_or(start.entry + (start.pierce - start.entry) * 1e-3, |lead| lead.end)
    }

    /// How many of the parts that were cut before `turn` the rapid passes.
    fn loose_parts_under(&self, from: Point, to: Point, turn: usize, turns: &[usize]) -> usize {
        let hits = self.paths.hits(from, (to - from).unit(), from.distance(to)).map(|hit| hit.path);
        let is_loose = |&path: &usize| turns.get(path).is_some_and(|&cut| cut < turn) && self.loops[path].is_outline;
        let mut passed: Vec<usize> = hits.filter(is_loose).collect();
        passed.sort_unstable();
        passed.dedup();
        passed.len()
    }
}

/// The starts that the loops have so far. None ever crowds another.
pub(crate) struct Taken<'a> {
    process: &'a Process,
    gangs: &'a Gangs<'a>,
    /// By loop.
    starts: Vec<Option<Start>>,
    /// Each with its loop. A loop that several torches cut has one for each torch.
    leads: RTree<Boxed<(usize, Start)>>,
}

impl<'a> Taken<'a> {
    pub fn new(gangs: &'a Gangs<'a>, process: &'a Process) -> Self {
        Self { process, gangs, starts: vec![None; gangs.loops.len()], leads: RTree::new() }
    }

    /// Gives each of the loops its first free start that needs no other cut. The error is a loop that has none.
    pub fn reserve(&mut self, loops: &[usize]) -> Result<(), usize> {
        let mut by_choice = loops.to_vec();
        by_choice.sort_by_key(|&own| self.gangs.starts(own).len());

        for own in by_choice {
            let mut starts = self.gangs.starts(own).iter().filter(|start| start.source.is_none());
            let start = *starts.find(|start| self.has_room_for(own, start)).ok_or(own)?;
            self.take(own, start);
        }
        Ok(())
    }

    pub fn has_room_for(&self, own: usize, start: &Start) -> bool {
        self.gangs.shifts(own).all(|shift| self.crowding(start.shifted(shift)).all(|other| other == own))
    }

    /// The loops whose leads `start` would run into.
    pub fn crowding(&self, start: Start) -> impl Iterator<Item = usize> {
        let near = self.leads.locate_in_envelope_intersecting(envelope(start.bounds().grown(self.process.apart())));
        near.filter(move |other| start.crowds(&other.data.1, self.process)).map(|other| other.data.0)
    }

    pub fn take(&mut self, own: usize, start: Start) {
        let old = self.starts[own].replace(start);
        if old == Some(start) {
            return;
        }
        let entry = |start: Start| boxed(start.bounds(), (own, start));
        for shift in self.gangs.shifts(own) {
            old.and_then(|old| self.leads.remove(&entry(old.shifted(shift))));
            self.leads.insert(entry(start.shifted(shift)));
        }
    }
}
