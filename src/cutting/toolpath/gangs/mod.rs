//! Which parts several torches cut at once.
//!
//! They are found in the nest itself, as equal parts that lie at equal distances in +y. So a plate that was edited by hand or
//! topped up keeps what is left of its bands.

mod repeats;

use self::repeats::{Gang, best_gangs};
use super::leads::Start;
use super::sequence::Loop;
use super::stroke::Stroke;
use crate::cutting::{Nest, Process};
use crate::geometry::Point;

/// Millimetres within which the starts of two torches are the same.
const SAME_START: f64 = 0.01;

/// Every loop is cut by one torch alone, or in a team with its copies. A team's leader is the loop of the first torch.
pub(crate) struct Gangs<'a> {
    pub loops: &'a [Loop],
    /// By part: the number of its first loop.
    first_loops: Vec<usize>,
    /// In the order of work.
    gangs: Vec<Gang>,
    /// By part: the indices of its gang, and of its team in that gang.
    places: Vec<Option<(usize, usize)>>,
    /// By loop. A leader has the starts that are free for its whole team.
    team_starts: Vec<Vec<Start>>,
}

impl<'a> Gangs<'a> {
    /// `later` has for each loop those that must wait for it.
    pub fn choose(
        nest: &Nest,
        loops: &'a [Loop],
        later: &[Vec<usize>],
        process: &Process,
        needs_one_torch: impl Fn(usize) -> bool,
    ) -> Self {
        let mut first_loops = vec![0; nest.parts.len()];
        loops.iter().for_each(|own| first_loops[own.part] = own.of_part.start);
        let places = vec![None; nest.parts.len()];
        let mut found = Self { loops, first_loops, gangs: Vec::new(), places, team_starts: Vec::new() };
        let Some(torches) = process.torches else { return found };

        // By part: how long one torch takes for it, or `None` if it cannot be in a team.
        let mut seconds = vec![Some(0.0); nest.parts.len()];
        for (index, own) in loops.iter().enumerate() {
            let may_join = !needs_one_torch(index) && own.starts.iter().any(|start| !start.is_at_edge);
            let of_loop = process.pierce_s + 60.0 * own.path.perimeter() / process.speed;
            seconds[own.part] = seconds[own.part].filter(|_| may_join).map(|sum| sum + of_loop);
        }

        // Each try leaves out the parts that spoiled the last one, so this ends.
        loop {
            found.adopt(best_gangs(nest, &seconds, torches));
            let spoilers = found.spoilers(later);
            if spoilers.is_empty() {
                return found;
            }
            spoilers.into_iter().for_each(|part| seconds[part] = None);
        }
    }

    fn adopt(&mut self, gangs: Vec<Gang>) {
        self.places.fill(None);
        for (index, gang) in gangs.iter().enumerate() {
            for (team, parts) in gang.teams.iter().enumerate() {
                parts.iter().for_each(|&part| self.places[part] = Some((index, team)));
            }
        }
        self.gangs = gangs;

        self.team_starts = vec![Vec::new(); self.loops.len()];
        for leader in self.leaders().concat() {
            self.team_starts[leader] = self.common_starts(leader);
        }
    }

    fn common_starts(&self, leader: usize) -> Vec<Start> {
        let is_free_for = |start: Start, copy: usize| {
            self.loops[copy].starts.iter().any(|other| {
                other.pierce.distance(start.pierce) < SAME_START
                    && other.entry.distance(start.entry) < SAME_START
                    && (start.is_plain() || !other.is_plain())
            })
        };
        let is_common = |start: &&Start| {
            self.team(leader).zip(self.shifts(leader)).all(|(copy, shift)| is_free_for(start.shifted(shift), copy))
        };
        self.loops[leader].starts.iter().filter(|start| !start.is_at_edge).filter(is_common).copied().collect()
    }

    /// The parts whose team has no start in common, or would be cut after a loop that must wait for it.
    fn spoilers(&self, later: &[Vec<usize>]) -> Vec<usize> {
        let turn = |own: usize| self.places[self.loops[own].part].map(|(gang, _)| gang);
        let spoils = |&own: &usize| {
            turn(own).is_some()
                && (self.starts(self.leader(own)).is_empty() || later[own].iter().any(|&other| turn(other) < turn(own)))
        };
        (0..self.loops.len()).filter(spoils).map(|own| self.loops[own].part).collect()
    }

    /// The rising numbers of the loops that one torch cuts alone.
    pub fn singles(&self) -> Vec<usize> {
        (0..self.loops.len()).filter(|&own| self.team_of(own).is_none()).collect()
    }

    /// For each setting of the torches, the rising numbers of the first torch's loops.
    pub fn leaders(&self) -> Vec<Vec<usize>> {
        let of_gang = |gang: &Gang| {
            let loops = gang.teams.iter().flat_map(|team| self.loops[self.first_loops[team[0]]].of_part.clone());
            let mut loops: Vec<usize> = loops.collect();
            loops.sort_unstable();
            loops
        };
        self.gangs.iter().map(of_gang).collect()
    }

    /// The parts of the loop's team, and their spacing.
    fn team_of(&self, own: usize) -> Option<(&[usize], f64)> {
        let (gang, team) = self.places[self.loops[own].part]?;
        Some((&self.gangs[gang].teams[team], self.gangs[gang].spacing))
    }

    /// The loops that are cut together with this one, itself included, from the first torch on.
    pub fn team(&self, own: usize) -> impl Iterator<Item = usize> {
        let within_part = own - self.loops[own].of_part.start;
        let parts = self.team_of(own).map_or(std::slice::from_ref(&self.loops[own].part), |(parts, _)| parts);
        parts.iter().map(move |&part| self.first_loops[part] + within_part)
    }

    pub fn leader(&self, own: usize) -> usize {
        self.team(own).next().unwrap_or(own)
    }

    /// From the first torch of the loop's team to each.
    pub fn shifts(&self, own: usize) -> impl Iterator<Item = Point> + use<> {
        let (torches, spacing) = self.team_of(own).map_or((1, 0.0), |(parts, spacing)| (parts.len(), spacing));
        (0..torches).map(move |torch| Point::new(0.0, torch as f64 * spacing))
    }

    /// Of a single loop or a leader.
    pub fn starts(&self, own: usize) -> &[Start] {
        if self.team_of(own).is_some() { &self.team_starts[own] } else { &self.loops[own].starts }
    }

    /// The loop's `stroke`, with the other torches of its team.
    pub fn followed(&self, own: usize, stroke: Stroke) -> Stroke {
        let Some((parts, torch_spacing)) = self.team_of(own) else { return stroke };
        Stroke { followers: parts[1..].to_vec(), torch_spacing, ..stroke }
    }
}
