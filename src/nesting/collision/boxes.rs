//! The bounding boxes of the parts on one plate, sixteen to a block, to find a part's neighbours quickly.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::geometry::{LANES, Point};
use crate::nesting::model::Variant;

/// Left, bottom, right, top.
pub type Reach = [f32; 4];

const NOWHERE: Reach = [f32::MAX, f32::MAX, f32::MIN, f32::MIN];

#[inline(always)]
pub fn reach_at(variant: &Variant, at: Point, extra: f32) -> Reach {
    let ([left, bottom, right, top], x, y) = (variant.reach, at.x as f32, at.y as f32);
    [left + x - extra, bottom + y - extra, right + x + extra, top + y + extra]
}

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Block([[f32; LANES]; 4]);

#[derive(Clone, Default)]
pub struct Boxes {
    blocks: Vec<Block>,
}

impl Boxes {
    pub fn set(&mut self, slot: usize, reach: Reach) {
        if slot / LANES >= self.blocks.len() {
            self.blocks.resize(slot / LANES + 1, Block(NOWHERE.map(|side| [side; LANES])));
        }
        for (sides, side) in self.blocks[slot / LANES].0.iter_mut().zip(reach) {
            sides[slot % LANES] = side;
        }
    }

    pub fn vacate(&mut self, slot: usize) {
        self.set(slot, NOWHERE);
    }

    /// How many words [`Boxes::meeting`] has.
    #[inline(always)]
    pub fn words(&self) -> usize {
        self.blocks.len().div_ceil(4)
    }

    /// Those slots from `64 × word` on, 64 at most, whose boxes overlap `reach`.
    #[inline(always)]
    pub fn meeting<S: Simd>(&self, simd: S, word: usize, [left, bottom, right, top]: Reach) -> Slots {
        let mut bits = 0;
        for (number, Block(sides)) in self.blocks[4 * word..].iter().take(4).enumerate() {
            let across = f32x16::load_array_ref(simd, &sides[0]).simd_lt(right)
                & f32x16::load_array_ref(simd, &sides[2]).simd_gt(left);
            let upward = f32x16::load_array_ref(simd, &sides[1]).simd_lt(top)
                & f32x16::load_array_ref(simd, &sides[3]).simd_gt(bottom);
            bits |= (across & upward).to_bitmask() << (number * LANES);
        }
        Slots { first: 64 * word, bits }
    }
}

pub struct Slots {
    first: usize,
    bits: u64,
}

impl Iterator for Slots {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.bits == 0 {
            return None;
        }
        let slot = self.first + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(slot)
    }
}
