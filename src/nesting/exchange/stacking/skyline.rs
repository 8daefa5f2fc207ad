//! One byte for each row of a plate, so that a few vector instructions serve all the rows.

use fearless_simd::prelude::*;
use fearless_simd::u8x64;

pub const ROWS: usize = 64;

/// A byte for each row from [`ROWS`] below a piece's own to as many above.
#[derive(Clone)]
pub struct Rows([u8; 2 * ROWS]);

impl Rows {
    pub fn new(mut at: impl FnMut(i32) -> u8) -> Self {
        Self(std::array::from_fn(|index| at(index as i32 - ROWS as i32)))
    }

    /// The bytes for the plate's rows, when the piece is in `row`.
    #[inline(always)]
    pub fn seen<S: Simd>(&self, simd: S, row: u8) -> u8x64<S> {
        u8x64::from_slice(simd, &self.0[ROWS - usize::from(row) % ROWS..][..ROWS])
    }
}

/// How far the pieces reach from the left side, in steps.
pub type Skyline = [u8; ROWS];

/// Measures skylines on one plate.
#[derive(Clone, Copy)]
pub struct Gauge<S: Simd> {
    /// All ones in the plate's rows, and in all but its last.
    inside: u8x64<S>,
    inner: u8x64<S>,
    length: u8,
    shallow: u8,
}

impl<S: Simd> Gauge<S> {
    /// A row with fewer than `shallow` steps left is hard to fill.
    #[inline(always)]
    pub fn new(simd: S, rows: usize, length: u8, shallow: u8) -> Self {
        let inside = u8x64::load_array(simd, std::array::from_fn(|row| if row < rows { u8::MAX } else { 0 }));
        Self { inside, inner: inside.slide::<1>(0), length, shallow }
    }

    /// With a tile's flank, as it is seen from the plate, at `step`.
    #[inline(always)]
    pub fn raised(&self, skyline: u8x64<S>, flank: u8x64<S>, step: u8) -> u8x64<S> {
        flank.simd_eq(0).select(skyline, skyline.max(flank.saturating_add(step))) & self.inside
    }

    /// The sum of the steps between neighbouring rows.
    #[inline(always)]
    pub fn roughness(&self, skyline: u8x64<S>) -> i32 {
        let (here, above) = (skyline & self.inner, skyline.slide::<1>(0));
        area(here.max(above) - here.min(above))
    }

    /// The area that is left in shallow rows. It fades out as a row gets twice as deep.
    #[inline(always)]
    pub fn shallows(&self, skyline: u8x64<S>) -> i32 {
        let left = u8x64::splat(skyline.token(), self.length).saturating_sub(skyline) & self.inside;
        area(left.min(u8x64::splat(skyline.token(), self.shallow.saturating_mul(2)).saturating_sub(left)))
    }
}

/// In cells.
#[inline(always)]
pub fn area<S: Simd>(rows: u8x64<S>) -> i32 {
    i32::from(rows.pairwise_widening_add().reduce_sum())
}
