//! How far a group of pieces reaches from the left side of a plate, row by row.

use crate::geometry::polygon::crossings;
use crate::geometry::{Bounds, Point};

/// A profile fills two 128-bit vectors, so that a pair is compared in a few instructions.
pub const ROWS: usize = 32;
/// Heights at which a flank is known.
const SAMPLES: usize = 64;

/// The right side of one piece, about its position.
pub struct Flank {
    bottom: f64,
    samples_a_length: f64,
    reaches: [f32; SAMPLES],
}

impl Flank {
    pub fn new(outline: &[Point]) -> Self {
        let bounds = Bounds::of(outline.iter().copied());
        let samples_a_length = SAMPLES as f64 / bounds.height();
        let reach = |sample: usize| {
            let y = bounds.min.y + (sample as f64 + 0.5) / samples_a_length;
            crossings(outline, y).fold(bounds.min.x, f64::max) as f32
        };
        Self { bottom: bounds.min.y, samples_a_length, reaches: std::array::from_fn(reach) }
    }
}

/// From the bottom row up, in whole units of length.
#[derive(Clone, Copy, Default, Hash)]
pub struct Profile([u8; ROWS]);

impl Profile {
    /// Takes in a piece at `at`, on a plate whose height is `span`.
    pub fn add(&mut self, flank: &Flank, at: Point, span: f64, unit: f64) {
        let (bottom, row_height) = (at.y + flank.bottom, span / ROWS as f64);
        for (row, depth) in self.0.iter_mut().enumerate().skip((bottom / row_height - 0.5).ceil() as usize) {
            let sample = ((row as f64 + 0.5) * row_height - bottom) * flank.samples_a_length;
            let Some(&reach) = flank.reaches.get(sample as usize) else { break };
            *depth = (*depth).max(((at.x + f64::from(reach)) / unit + 0.5) as u8);
        }
    }

    /// In rows times units.
    pub fn area(&self) -> u16 {
        self.0.iter().map(|&depth| u16::from(depth)).sum()
    }

    /// The same for profiles that differ little.
    pub fn coarse(&self) -> Self {
        Self(self.0.map(|depth| depth.saturating_add(7) / 16))
    }

    /// What stays free of a plate of this length, if the pieces are turned half round to its right side.
    pub fn room_opposite(&self, length: u8) -> Self {
        Self(std::array::from_fn(|row| length.saturating_sub(self.0[ROWS - 1 - row])))
    }

    /// The area that lies outside `room`.
    #[inline]
    pub fn area_beyond(&self, room: &Self) -> u16 {
        self.0.iter().zip(&room.0).map(|(&depth, &free)| u16::from(depth.saturating_sub(free))).sum()
    }
}
