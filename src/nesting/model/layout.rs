//! One plate and the pieces on it.

use super::instance::Instance;
use crate::geometry::{Bounds, Point};

/// One copy of a part on a plate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub variant: u32,
    /// Of the form's centre.
    pub at: Point,
}

impl Piece {
    /// Before it has a place.
    pub fn of_kind(instance: &Instance, kind: usize) -> Self {
        Self { variant: instance.kinds[kind].variants.start, at: Point::default() }
    }

    #[inline]
    pub fn kind(&self, instance: &Instance) -> usize {
        instance.variant(self.variant).kind as usize
    }

    /// Of the true shape.
    #[inline]
    pub fn bounds(&self, instance: &Instance) -> Bounds {
        instance.variant(self.variant).bounds.shifted(self.at)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub plate: usize,
    pub pieces: Vec<Piece>,
}

impl Layout {
    pub fn empty(plate: usize) -> Self {
        Self { plate, pieces: Vec::new() }
    }

    /// The used width.
    pub fn width(&self, instance: &Instance) -> f64 {
        self.pieces.iter().map(|piece| piece.bounds(instance).max.x).fold(0.0, f64::max)
    }

    /// Of its pieces.
    pub fn area(&self, instance: &Instance) -> f64 {
        self.pieces.iter().map(|piece| instance.kind_of(piece.variant).area).sum()
    }

    /// Of its pieces, in order.
    pub fn kinds(&self, instance: &Instance) -> Vec<usize> {
        let mut kinds: Vec<usize> = self.pieces.iter().map(|piece| piece.kind(instance)).collect();
        kinds.sort_unstable();
        kinds
    }

    /// Without the pieces beyond `left`, a count by kind, which falls by those that stay.
    pub fn taken_from(mut self, instance: &Instance, left: &mut [usize]) -> Self {
        self.pieces.retain(|piece| {
            let count = &mut left[piece.kind(instance)];
            std::mem::replace(count, count.saturating_sub(1)) > 0
        });
        self
    }

    /// Of its pieces and their places, in any order.
    pub fn fingerprint(&self) -> u64 {
        let of_piece = |piece: &Piece| {
            let numbers = [piece.at.x.to_bits(), piece.at.y.to_bits()];
            numbers.into_iter().fold(scrambled(piece.variant.into()), |hash, number| scrambled(hash ^ number))
        };
        self.pieces.iter().map(of_piece).fold(0, u64::wrapping_add)
    }
}

/// The sum of these is a fingerprint of a set. Such sums hardly ever agree, as sums of a linear hash would.
pub fn scrambled(number: u64) -> u64 {
    let spread = number.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let spread = (spread ^ (spread >> 29)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    spread ^ (spread >> 32)
}
