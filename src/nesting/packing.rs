//! A solution in the search's own terms, how good it is, and its way back to the problem's terms.

use std::cmp::Ordering;

use super::catalogue::Catalogue;
use super::homes::Home;
use super::{Layout, Placement, Solution, Unplaced, UnplacedReason};
use crate::geometry::Point;

/// Of a plate's longer side: a position this near to a whole micrometre is given as that.
const ROUNDING: f64 = 6e-8;

/// One copy of a part on a plate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub variant: u32,
    /// Of the form's centre, in the room's coordinates.
    pub at: Point,
}

/// One plate and the pieces on it.
#[derive(Clone, Debug, PartialEq)]
pub struct Nest {
    pub room: usize,
    pub pieces: Vec<Piece>,
}

impl Nest {
    /// The used width.
    pub fn width(&self, catalogue: &Catalogue) -> f64 {
        self.pieces.iter().map(|piece| piece.at.x + catalogue.variant(piece.variant).bounds.max.x).fold(0.0, f64::max)
    }

    /// Of its pieces, in order.
    pub fn kinds(&self, catalogue: &Catalogue) -> Vec<usize> {
        let mut kinds: Vec<usize> =
            self.pieces.iter().map(|piece| catalogue.variant(piece.variant).kind as usize).collect();
        kinds.sort_unstable();
        kinds
    }

    /// Without the pieces beyond `left`, a count by kind, which falls by those that stay.
    pub fn taken_from(mut self, catalogue: &Catalogue, left: &mut [usize]) -> Self {
        self.pieces.retain(|piece| {
            let count = &mut left[catalogue.variant(piece.variant).kind as usize];
            std::mem::replace(count, count.saturating_sub(1)) > 0
        });
        self
    }

    pub fn area(&self, catalogue: &Catalogue) -> f64 {
        self.pieces.iter().map(|piece| catalogue.kind_of(piece.variant).area).sum()
    }
}

/// Nests without overlap, none of them empty.
#[derive(Clone, Debug, Default)]
pub struct Packing {
    pub nests: Vec<Nest>,
}

/// The objective; less is better, field by field.
#[derive(Clone, Copy, Debug)]
pub struct Score {
    /// Negative: the area of the parts that are placed.
    pub missing: f64,
    pub cost: f64,
    /// The least used width among the plates that cost something; 0 without any.
    pub paid_width: f64,
    /// Of the leftovers that are used.
    pub spoiled_area: f64,
    pub width: f64,
}

impl Score {
    pub fn compare(&self, other: &Self) -> Ordering {
        // Sums depend on their order in the last digits, and widths on the noise of touching.
        let order = |a: f64, b: f64, noise: f64| {
            if (a - b).abs() <= noise * a.abs().max(b.abs()) { Ordering::Equal } else { a.total_cmp(&b) }
        };
        order(self.missing, other.missing, 1e-11)
            .then(order(self.cost, other.cost, 1e-11))
            .then(order(self.paid_width, other.paid_width, 0.0).then(order(
                self.spoiled_area,
                other.spoiled_area,
                1e-11,
            )))
            .then(order(self.width, other.width, 0.0))
    }

    /// The same with the width that counts first less by `share` of it.
    pub fn narrower(self, share: f64) -> Self {
        Self { paid_width: self.paid_width * (1.0 - share), width: self.width * (1.0 - share), ..self }
    }

    pub fn beats(&self, other: &Self) -> bool {
        self.compare(other) == Ordering::Less
    }
}

impl Packing {
    pub fn score(&self, catalogue: &Catalogue) -> Score {
        let mut score = Score { missing: 0.0, cost: 0.0, paid_width: 0.0, spoiled_area: 0.0, width: f64::MAX };
        for nest in &self.nests {
            let (room, width) = (&catalogue.rooms[nest.room], nest.width(catalogue));
            if room.is_free() {
                score.spoiled_area += room.area;
            } else {
                score.paid_width = if score.cost > 0.0 { score.paid_width.min(width) } else { width };
                score.cost += room.plate.cost;
            }
            score.width = score.width.min(width);
        }
        let areas = catalogue.kinds.iter().zip(self.counts(catalogue)).map(|(kind, count)| kind.area * count as f64);
        Score { missing: -areas.sum::<f64>(), ..score }
    }

    /// Whether it lies on leftovers alone.
    pub fn is_free(&self, catalogue: &Catalogue) -> bool {
        self.nests.iter().all(|nest| catalogue.rooms[nest.room].is_free())
    }

    /// The nest whose width counts: the narrowest of the new plates, or else of the leftovers.
    pub fn emptiest(&self, catalogue: &Catalogue) -> Option<usize> {
        let rank = |nest: &Nest| (catalogue.rooms[nest.room].is_free(), nest.width(catalogue).to_bits());
        (0..self.nests.len()).min_by_key(|&index| rank(&self.nests[index]))
    }

    /// How many of each kind are placed.
    pub fn counts(&self, catalogue: &Catalogue) -> Vec<usize> {
        let mut counts = vec![0; catalogue.kinds.len()];
        for piece in self.nests.iter().flat_map(|nest| &nest.pieces) {
            counts[catalogue.variant(piece.variant).kind as usize] += 1;
        }
        counts
    }

    /// How many of each plate are still on hand.
    pub fn spare_plates(&self, catalogue: &Catalogue) -> Vec<usize> {
        let mut spare: Vec<usize> = catalogue.rooms.iter().map(|room| room.on_hand()).collect();
        self.nests.iter().for_each(|nest| spare[nest.room] -= 1);
        spare
    }

    pub fn solution(&self, catalogue: &Catalogue) -> Solution {
        let mut wanted: Vec<usize> = catalogue.problem.parts.iter().map(|part| part.quantity).collect();
        let mut turn = vec![0; catalogue.kinds.len()];
        let mut layouts = Vec::with_capacity(self.nests.len());
        for nest in &self.nests {
            let room = &catalogue.rooms[nest.room];
            let tidy = |value: f64| {
                let rounded = (value * 1000.0).round() / 1000.0 + 0.0;
                if (rounded - value).abs() <= ROUNDING * room.size { rounded } else { value }
            };
            let placement = |piece: &Piece| {
                let (variant, kind) = (catalogue.variant(piece.variant), catalogue.kind_of(piece.variant));
                let part = kind.parts[turn[variant.kind as usize]];
                wanted[part] -= 1;
                turn[variant.kind as usize] += usize::from(wanted[part] == 0);
                let centre = variant.pose(Point::default()).mapping()(catalogue.forms[kind.form].centre);
                let offset = piece.at + room.origin - centre;
                Placement { part, pose: variant.pose(Point::new(tidy(offset.x), tidy(offset.y))) }
            };
            layouts.push(Layout { plate: nest.room, placements: nest.pieces.iter().map(placement).collect() });
        }
        let mut unplaced = Vec::new();
        for kind in &catalogue.kinds {
            let reason = if kind.home == Home::None { UnplacedReason::TooLarge } else { UnplacedReason::OutOfStock };
            let short = kind.parts.iter().filter(|&&part| wanted[part] > 0);
            unplaced.extend(short.map(|&part| Unplaced { part, quantity: wanted[part], reason }));
        }
        unplaced.sort_by_key(|entry| entry.part);
        Solution { layouts, unplaced }
    }
}

/// The sum of these is a fingerprint of a set of kinds. Such sums hardly ever agree, as sums of a linear hash would.
pub fn scrambled(kind: usize) -> u64 {
    let spread = (kind as u64 + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (spread ^ (spread >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

/// Of (kind, how many).
pub fn fingerprint(counts: impl Iterator<Item = (usize, usize)>) -> u64 {
    counts.fold(0, |sum, (kind, count)| sum.wrapping_add(scrambled(kind).wrapping_mul(count as u64)))
}
