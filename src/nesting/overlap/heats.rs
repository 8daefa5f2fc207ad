//! Spends long separations on the few attempts that deserve them. Each attempt runs a short heat, and goes on to a
//! longer one only if it has less overlap than most attempts had there.

use super::field::Field;
use super::separation::{Outcome, Separation};
use crate::nesting::crew::Worker;

const HEATS: usize = 4;
/// An attempt that passes so many came close.
const CLOSE_HEATS: usize = 2;
/// Each heat has this many times the patience of the one before.
const LONGER: usize = 3;
/// The share by which one attempt can move a bar.
const ADAPTION: f32 = 0.1;

#[derive(PartialEq)]
pub enum Verdict {
    Clear,
    /// It still overlaps, but little.
    Close,
    Far,
}

#[derive(Clone, Copy)]
pub struct Heats {
    patience: usize,
    passing: f32,
    /// For each heat but the last: the overlap that the share `passing` stays under.
    bars: [Option<f32>; HEATS - 1],
}

impl Heats {
    /// Takes the first heat's patience, and the share of attempts that pass each heat.
    pub fn new((patience, passing): (usize, f32)) -> Self {
        Self { patience, passing, bars: [None; HEATS - 1] }
    }

    /// Separates a measured field, and shows it to `watch` at the start and after each sweep.
    pub fn run(&mut self, worker: &mut Worker, field: &mut Field, mut watch: impl FnMut(&Field)) -> Verdict {
        watch(field);
        for heat in 0..HEATS {
            let patience = self.patience * LONGER.pow(heat as u32);
            match Separation::new(field).finish(worker, field, patience, &mut watch) {
                Outcome::Clear => return Verdict::Clear,
                Outcome::Paused => return Verdict::Far,
                Outcome::Stuck(overlap) if self.passes(heat, overlap) => {}
                Outcome::Stuck(_) if heat < CLOSE_HEATS => return Verdict::Far,
                Outcome::Stuck(_) => break,
            }
        }
        Verdict::Close
    }

    /// The bar moves against each result, and so settles where the right share passes.
    fn passes(&mut self, heat: usize, overlap: f32) -> bool {
        let Some(bar) = self.bars.get_mut(heat) else { return false };
        let bar = bar.get_or_insert(overlap);
        let passes = overlap < *bar;
        *bar *= 1.0 + ADAPTION * (self.passing - f32::from(passes));
        passes
    }
}

#[cfg(test)]
mod tests {
    use super::Heats;

    #[test]
    fn a_bar_settles_where_the_asked_share_passes() {
        for (first, share) in [(0.001, 0.3), (1000.0, 0.3), (1.0, 0.7)] {
            let mut heats = Heats::new((4, share));
            heats.passes(0, first);
            let mut passed = || (0..1000_u16).filter(|step| heats.passes(0, f32::from(1 + step * 37 % 100))).count();
            passed();
            assert!((passed() as f32 - 1000.0 * share).abs() < 30.0);
        }
    }
}
