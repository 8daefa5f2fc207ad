//! Fills one plate, and the holes of its pieces.

use rand::Rng;

use super::beam::{Beam, Offer};
use super::front::Gauge;
use super::market::Market;
use super::profile::Profiles;
use super::room::Room;
use crate::geometry::polygon::signed_area;
use crate::geometry::{Bounds, Point};
use crate::nesting::model::{Clock, Fit, Layout, Piece, Scorer};

/// Once the due parts have less than so many times a room's area, their holes are filled first.
const LAST_ROOMS: f64 = 1.5;

#[derive(Clone)]
pub struct Stacker<'a> {
    profiles: &'a Profiles<'a>,
    clock: Clock<'a>,
    pub market: Market<'a>,
    /// By kind: the copies that are not due.
    optional: Vec<usize>,
    /// Of the beam.
    pub width: usize,
    /// The kinds that it has tried on stacks.
    work: usize,
}

/// What lies in the holes of one piece of a variant, about that piece's origin.
struct Filling {
    variant: u32,
    pieces: Vec<Piece>,
}

impl<'a> Stacker<'a> {
    /// Trying so many kinds on one stack takes as long as a move.
    const KINDS_A_MOVE: usize = 40;

    pub fn new(profiles: &'a Profiles<'a>, scorer: &Scorer, clock: Clock<'a>) -> Self {
        let demand = profiles.instance.demand();
        let optional =
            scorer.searched_copies().iter().zip(&demand).map(|(all, due)| all.saturating_sub(*due)).collect();
        Self { profiles, clock, market: Market::new(profiles.instance, scorer), optional, width: 1, work: 0 }
    }

    /// A quick one whose prices differ at random, for one of many starts.
    pub fn blurred(&self, random: &mut impl Rng) -> Self {
        let mut blurred = Self { width: self.profiles.instance.tuning.start_beam, ..self.clone() };
        blurred.market.blur(random);
        blurred
    }

    /// The work since it was last asked.
    pub fn take_moves(&mut self) -> usize {
        1 + std::mem::take(&mut self.work) / Self::KINDS_A_MOVE
    }

    /// A layout in the part of a plate that is `within`, from the copies that are `left` of each kind.
    pub fn fill(&mut self, plate: usize, within: Bounds, mut left: Vec<usize>) -> Layout {
        let (instance, row) = (self.profiles.instance, self.profiles.row);
        let room = match instance.plates[plate].irregular {
            true => Room::within(within, &instance.plates[plate].outside(Fit::Loose).rings, row),
            false => Room::rectangle(within.grown(instance.problem.spacing / 2.0), row),
        };

        // The last plates would leave no small piece for their holes.
        let is_late = instance.area_of(&self.due(&left)) < LAST_ROOMS * room.area;
        let mut fillings = if is_late { self.fillings(&mut left) } else { Vec::new() };

        let (mut pieces, mut unfilled) = (Vec::new(), Vec::new());
        for piece in self.fill_room(&room, &mut left) {
            let Some(index) = fillings.iter().position(|filling| filling.variant == piece.variant) else {
                unfilled.push(piece);
                continue;
            };
            let inside = fillings.remove(index).pieces.into_iter();
            pieces.extend(inside.map(|inner| Piece { at: inner.at + piece.at, ..inner }).chain([piece]));
        }

        fillings.iter().flat_map(|unused| &unused.pieces).for_each(|piece| left[piece.kind(instance)] += 1);
        for piece in unfilled {
            pieces.extend(self.fill_holes(piece, &mut left).into_iter().chain([piece]));
        }
        Layout { plate, pieces }
    }

    fn due(&self, left: &[usize]) -> Vec<usize> {
        left.iter().zip(&self.optional).map(|(left, optional)| left.saturating_sub(*optional)).collect()
    }

    /// For the due pieces, the largest first. What lies in them is no longer `left`.
    fn fillings(&mut self, left: &mut [usize]) -> Vec<Filling> {
        let (instance, mut fillings) = (self.profiles.instance, Vec::new());
        let mut kinds: Vec<usize> = (0..left.len()).filter(|&kind| left[kind] > self.optional[kind]).collect();
        kinds.sort_by(|&a, &b| self.market.wares[b].area.total_cmp(&self.market.wares[a].area));

        for kind in kinds {
            let piece = Piece::of_kind(instance, kind);
            for _ in self.optional[kind]..left[kind] {
                let pieces = self.fill_holes(piece, left);
                if pieces.is_empty() {
                    break;
                }
                fillings.push(Filling { variant: piece.variant, pieces });
            }
        }
        fillings
    }

    /// The pieces for its holes, and for their holes in turn.
    fn fill_holes(&mut self, piece: Piece, left: &mut [usize]) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for room in self.holes(piece) {
            for inner in self.fill_room(&room, left) {
                pieces.extend(self.fill_holes(inner, left).into_iter().chain([inner]));
            }
        }
        pieces
    }

    fn holes(&self, piece: Piece) -> Vec<Room> {
        let instance = self.profiles.instance;
        let form = &instance.forms[instance.kind_of(piece.variant).form];
        if form.spaced(instance.coarseness).rings.len() == 1 || self.clock.expired() {
            return Vec::new();
        }

        let rings = self.profiles.rings(piece.variant);
        let is_hole = |ring: &&Vec<Point>| signed_area(ring) * signed_area(&rings[0]) < 0.0;
        let room = |ring: &Vec<Point>| {
            let placed: Vec<Point> = ring.iter().map(|&point| point + piece.at).collect();
            Room::within(Bounds::of(placed.iter().copied()), &[placed], self.profiles.row)
        };
        rings.iter().filter(is_hole).map(room).collect()
    }

    /// `left` falls by those that it takes.
    fn fill_room(&mut self, room: &Room, left: &mut [usize]) -> Vec<Piece> {
        let (instance, row, market) = (self.profiles.instance, self.profiles.row, &self.market);
        let narrowest = (room.height * row).min(f64::from(room.length));
        let may_fit = |&kind: &usize| {
            let ware = &market.wares[kind];
            left[kind] > 0 && f64::from(ware.area) <= 1.001 * room.area && ware.side <= 1.001 * narrowest
        };
        let offer = |kind: usize| Offer { kind, count: left[kind], optional: self.optional[kind] };
        let offers: Vec<Offer> = (0..left.len()).filter(may_fit).map(offer).collect();
        let sides = offers.iter().map(|offer| market.wares[offer.kind].side);
        let Some(thinnest) = sides.reduce(f64::min) else { return Vec::new() };

        let gauge = Gauge::new(room, row, thinnest, &instance.tuning);
        let beam = Beam { profiles: self.profiles, gauge, market, offers: &offers, width: self.width };
        let (pieces, work) = beam.search(market.stock(&self.due(left)), self.clock);
        pieces.iter().for_each(|piece| left[piece.kind(instance)] -= 1);
        self.work += work;
        pieces
    }
}
