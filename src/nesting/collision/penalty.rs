//! What an overlap costs, before its pair's weight.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::nesting::model::Instance;

pub struct Penalty {
    /// For each variant. A pair's overlap is multiplied by both.
    sizes: Vec<f32>,
    /// The side of a square of the mean part's area.
    pub length: f64,
    scale: f32,
    offset: f32,
    root_share: f32,
}

impl Penalty {
    pub fn new(instance: &Instance) -> Self {
        let length = instance.coarseness.mean_area.sqrt() + instance.problem.spacing;
        let (tuning, spacing) = (&instance.tuning, instance.problem.spacing);
        let side = |form: usize| instance.forms[form].hull_area().sqrt() + spacing;
        let size = |form: usize| (side(form) / length).powf(tuning.penalty_size_power) as f32;

        let by_kind: Vec<f32> = instance.kinds.iter().map(|kind| size(kind.form)).collect();
        Self {
            sizes: instance.variants.iter().map(|variant| by_kind[variant.kind as usize]).collect(),
            length,
            scale: (1.0 / length) as f32,
            offset: tuning.penalty_offset,
            root_share: tuning.penalty_root_share,
        }
    }

    #[inline(always)]
    pub fn size(&self, variant: u32) -> f32 {
        self.sizes[variant as usize]
    }

    #[inline(always)]
    pub fn of(&self, depth: f32) -> f32 {
        let x = depth * self.scale + self.offset;
        x.sqrt() * self.root_share + x * (1.0 - self.root_share)
    }

    #[inline(always)]
    pub fn of_each<S: Simd>(&self, depths: f32x16<S>) -> f32x16<S> {
        let x = depths.mul_add(self.scale, self.offset);
        x.sqrt() * self.root_share + x * (1.0 - self.root_share)
    }
}
