//! A short way through stops that each have several places, some of which must come before others.
//!
//! That is the generalised travelling salesman problem with precedence. Nearest neighbour gives a first tour. Rounds of
//! local search improve it: the best places for the order, moving one stop, 2-opt, and the exchange of two stretches
//! that Gambardella and Dorigo use in "An ant colony system hybridized with a new local search for the sequential
//! ordering problem".

use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::geometry::Point;

/// A move joins a stop to one of its so many nearest.
const NEIGHBOURS: usize = 8;
/// The same, for each place of a stop that is moved.
const NEIGHBOURS_OF_A_PLACE: usize = 3;
const MOST_ROUNDS: usize = 12;
/// Of the tour's length: a round that gains less is the last.
const LEAST_ROUND_GAIN: f64 = 0.002;
/// Millimetres.
const LEAST_GAIN: f64 = 1e-3;

pub(crate) struct Stop {
    /// Never empty.
    pub places: Vec<Point>,
    /// By place, as far as any has one: the stop after which alone it can be used. Some place must need none.
    pub opened_by: Vec<Option<usize>>,
    /// The stops that must come later. They form no circle.
    pub before: Vec<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Visit {
    pub stop: usize,
    pub place: usize,
}

type Spot<T> = GeomWithData<[f64; 2], T>;

struct Tour<'a> {
    stops: &'a [Stop],
    /// For each stop, those that must come earlier.
    after: Vec<Vec<usize>>,
    home: Point,
    exits: &'a [Point],
    order: Vec<usize>,
    /// By stop: its index in `order`, and the place that is taken.
    turn: Vec<usize>,
    place: Vec<usize>,
}

/// It starts at `home`, and goes on to the nearest of `exits`, if there are any.
pub(super) fn short_tour(stops: &[Stop], home: Point, exits: &[Point]) -> Vec<Visit> {
    let mut tour = Tour::by_nearest_neighbour(stops, home, exits);
    let mut length = tour.length();
    for _ in 0..MOST_ROUNDS {
        tour.improve();
        let before = std::mem::replace(&mut length, tour.length());
        if before - length <= before * LEAST_ROUND_GAIN {
            break;
        }
    }
    tour.order.iter().map(|&stop| Visit { stop, place: tour.place[stop] }).collect()
}

impl<'a> Tour<'a> {
    fn by_nearest_neighbour(stops: &'a [Stop], home: Point, exits: &'a [Point]) -> Self {
        let mut after = vec![Vec::new(); stops.len()];
        for (stop, Stop { before, .. }) in stops.iter().enumerate() {
            before.iter().for_each(|&later| after[later].push(stop));
        }
        let spots = |stop: usize| {
            (stops[stop].places.iter().zip(0..)).map(move |(at, place)| Spot::new([at.x, at.y], (stop, place)))
        };
        let mut waits: Vec<usize> = after.iter().map(Vec::len).collect();
        let mut ready = RTree::bulk_load((0..stops.len()).filter(|&stop| waits[stop] == 0).flat_map(spots).collect());

        let (order, turn, place) = (Vec::new(), vec![0; stops.len()], vec![0; stops.len()]);
        let (mut tour, mut at) = (Self { stops, after, home, exits, order, turn, place }, home);
        tour.turn.fill(usize::MAX);
        while let Some((stop, place)) = tour.nearest_open(&ready, at) {
            (tour.turn[stop], tour.place[stop], at) = (tour.order.len(), place, stops[stop].places[place]);
            tour.order.push(stop);
            spots(stop).for_each(|spot| _ = ready.remove(&spot));
            for &later in &stops[stop].before {
                waits[later] -= 1;
                spots(later).filter(|_| waits[later] == 0).for_each(|spot| ready.insert(spot));
            }
        }
        tour
    }

    fn nearest_open(&self, ready: &RTree<Spot<(usize, usize)>>, at: Point) -> Option<(usize, usize)> {
        let mut nearest = ready.nearest_neighbor_iter([at.x, at.y]).map(|spot| spot.data);
        nearest.find(|&(stop, place)| self.is_open(stop, place, self.order.len()))
    }

    /// Whether the place can be used at `turn`.
    fn is_open(&self, stop: usize, place: usize, turn: usize) -> bool {
        self.stops[stop].opened_by.get(place).copied().flatten().is_none_or(|other| self.turn[other] < turn)
    }

    fn improve(&mut self) {
        let spot = |&stop: &usize| Spot::new([self.point(stop).x, self.point(stop).y], stop);
        let index = RTree::bulk_load(self.order.iter().map(spot).collect());
        let nearest = |to: Point, count| index.nearest_neighbor_iter([to.x, to.y]).take(count).map(|spot| spot.data);
        let near: Vec<Vec<usize>> =
            (0..self.stops.len()).map(|stop| nearest(self.point(stop), NEIGHBOURS + 1).collect()).collect();

        for turn in 0..self.order.len() {
            while self.reverse_from(turn, &near) || self.exchange_from(turn, &near) {}
        }
        for stop in self.order.clone() {
            self.relocate(stop, |place| nearest(place, NEIGHBOURS_OF_A_PLACE + 1));
        }
        self.choose_places();
    }

    /// 2-opt: reverses a stretch that starts at `first`, or ends just before it.
    fn reverse_from(&mut self, first: usize, near: &[Vec<usize>]) -> bool {
        let Some(&previous) = first.checked_sub(1).map(|turn| &self.order[turn]) else { return false };
        for other in near[previous].iter().map(|&stop| self.turn[stop]) {
            let (from, to) = if other > first { (first, other) } else { (other + 1, first - 1) };
            let gain = || {
                self.step_to(from) + self.step_to(to + 1)
                    - self.before(from).distance(self.at(to))
                    - self.onward(self.at(from), to + 1)
            };
            if from < to && gain() > LEAST_GAIN && !self.binds(from..to, from..to + 1) {
                self.order[from..=to].reverse();
                self.renumber(from..to + 1);
                return true;
            }
        }
        false
    }

    /// Swaps a stretch that starts at `first` with the stretch that follows it.
    fn exchange_from(&mut self, first: usize, near: &[Vec<usize>]) -> bool {
        let turns = |turn: usize| near[self.order[turn]].iter().map(|&stop| self.turn[stop]);
        let mut seconds = turns(first.saturating_sub(1)).filter(|&second| second > first);
        let found = seconds.find_map(|second| {
            let saved = self.step_to(first) + self.step_to(second) - self.before(first).distance(self.at(second));
            let ends = turns(second - 1).chain(turns(first).map(|turn| turn + 1)).chain([self.order.len()]);
            let gain = |end: usize| {
                saved + self.step_to(end)
                    - self.at(end - 1).distance(self.at(first))
                    - self.onward(self.at(second - 1), end)
            };
            let mut ends = ends.filter(|&end| end > second && gain(end) > LEAST_GAIN);
            ends.find(|&end| !self.binds(first..second, second..end)).map(|end| (second, end))
        });

        let Some((second, end)) = found else { return false };
        self.order[first..end].rotate_left(second - first);
        self.renumber(first..end);
        true
    }

    /// Moves one stop to where any of its places costs the least.
    fn relocate<Near: Iterator<Item = usize>>(&mut self, stop: usize, near: impl Fn(Point) -> Near) {
        let own = self.turn[stop];
        let earliest = self.after[stop].iter().map(|&earlier| self.turn[earlier] + 1).max().unwrap_or(0);
        let latest = self.stops[stop].before.iter().map(|&later| self.turn[later]).min().unwrap_or(self.order.len());
        let saved = self.step_to(own) + self.step_to(own + 1) - self.onward(self.before(own), own + 1);

        let mut best = (saved - LEAST_GAIN, None);
        for (place, &point) in self.stops[stop].places.iter().enumerate() {
            let slots = near(point).flat_map(|other| [self.turn[other], self.turn[other] + 1]);
            for slot in slots.filter(|&slot| (earliest..=latest).contains(&slot) && slot != own && slot != own + 1) {
                let cost = self.before(slot).distance(point) + self.onward(point, slot) - self.step_to(slot);
                if cost < best.0
                    && self.is_open(stop, place, slot)
                    && !self.binds(own..own + 1, own + 1..slot.max(own + 1))
                {
                    best = (cost, Some((slot, place)));
                }
            }
        }

        let Some((slot, place)) = best.1 else { return };
        self.place[stop] = place;
        if slot > own {
            self.order[own..slot].rotate_left(1)
        } else {
            self.order[slot..=own].rotate_right(1)
        }
        self.renumber(own.min(slot)..slot.max(own + 1));
    }

    /// The best places for this order, as a shortest path.
    fn choose_places(&mut self) {
        let (mut reached, mut ways) = (vec![(self.home, 0.0)], Vec::new());
        let cheapest = |costs: &mut dyn Iterator<Item = f64>| {
            costs.enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
        };
        for (turn, &stop) in self.order.iter().enumerate() {
            let places = &self.stops[stop].places;
            let way_to = |(index, place): (usize, &Point)| match self.is_open(stop, index, turn) {
                true => cheapest(&mut reached.iter().map(|(from, cost)| cost + from.distance(*place))),
                false => (0, f64::INFINITY),
            };
            let (from, costs): (Vec<usize>, Vec<f64>) = places.iter().enumerate().map(way_to).unzip();
            reached = places.iter().copied().zip(costs).collect();
            ways.push(from);
        }

        let mut place = cheapest(&mut reached.iter().map(|&(last, cost)| cost + self.onward(last, self.order.len()))).0;
        for (&stop, from) in self.order.iter().zip(&ways).rev() {
            (self.place[stop], place) = (place, from[place]);
        }
    }

    /// Whether a stop of the `earlier` turns must come before one of the `later` turns, or opens its place.
    fn binds(&self, earlier: std::ops::Range<usize>, later: std::ops::Range<usize>) -> bool {
        let mut bound = self.order[earlier.clone()].iter().rev().flat_map(|&stop| &self.stops[stop].before);
        let opener = |&stop: &usize| *self.stops[stop].opened_by.get(self.place[stop])?;
        let mut openers = self.order[later.clone()].iter().filter_map(opener);
        bound.any(|&stop| later.contains(&self.turn[stop])) || openers.any(|stop| earlier.contains(&self.turn[stop]))
    }

    fn renumber(&mut self, turns: std::ops::Range<usize>) {
        turns.for_each(|turn| self.turn[self.order[turn]] = turn);
    }

    fn point(&self, stop: usize) -> Point {
        self.stops[stop].places[self.place[stop]]
    }

    fn at(&self, turn: usize) -> Point {
        self.point(self.order[turn])
    }

    fn before(&self, turn: usize) -> Point {
        turn.checked_sub(1).map_or(self.home, |turn| self.at(turn))
    }

    /// From `point` to the stop at `turn`. Beyond the last lie the exits.
    fn onward(&self, point: Point, turn: usize) -> f64 {
        if turn < self.order.len() {
            return point.distance(self.at(turn));
        }
        self.exits.iter().map(|&exit| point.distance(exit)).reduce(f64::min).unwrap_or(0.0)
    }

    fn step_to(&self, turn: usize) -> f64 {
        self.onward(self.before(turn), turn)
    }

    fn length(&self) -> f64 {
        (0..=self.order.len()).map(|turn| self.step_to(turn)).sum()
    }
}
