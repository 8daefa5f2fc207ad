//! Bottom-left: each copy in turn goes to the leftmost, then lowest, free position of the first plate that has one.

use super::placer::Placer;
use super::plate_choice::{Filled, Run, choose_plates};
use super::shelves;
use crate::nesting::collision::NoFits;
use crate::nesting::model::{Packing, Piece, Scorer};

/// Each copy in its first rotation that fits the plate. If the clock runs out, the remaining plates get the cheap
/// placement.
pub fn bottom_left(no_fits: &mut NoFits, scorer: &Scorer, sequence: Vec<Run>) -> Packing {
    let (clock, on_hand) = (no_fits.clock, Packing::default().spare_plates(no_fits.instance));
    let fill = |plate: usize, waiting: &[Run]| {
        fill(no_fits, plate, waiting).or_else(|| Some(shelves::fill(no_fits, plate, waiting)))
    };
    choose_plates(scorer, clock, on_hand, sequence, fill).unwrap_or_default()
}

/// The same, but `None` if the clock runs out first.
pub fn in_sequence(no_fits: &mut NoFits, scorer: &Scorer, sequence: Vec<Run>) -> Option<Packing> {
    let on_hand = Packing::default().spare_plates(no_fits.instance);
    choose_plates(scorer, no_fits.clock, on_hand, sequence, |plate, waiting| fill(no_fits, plate, waiting))
}

fn fill(no_fits: &mut NoFits, plate: usize, waiting: &[Run]) -> Option<Filled> {
    let (instance, mut placer, mut rest) = (no_fits.instance, Placer::empty(no_fits, plate), Vec::new());
    let mut free_area = instance.plates[plate].area * (1.0 + 1e-6);
    for &(mut run) in waiting {
        if instance.plates[plate].irregular && no_fits.clock.expired() {
            return None;
        }
        let area = instance.kinds[run.kind].area;
        let variant = if area <= free_area { orientation(no_fits, plate, run) } else { None };
        while let Some(variant) = variant.filter(|_| run.count > 0) {
            if no_fits.clock.expired() {
                return None;
            }
            let Some(at) = placer.position(no_fits, variant) else { break };
            placer.place(no_fits, Piece { variant, at });
            (run.count, free_area) = (run.count - 1, free_area - area);
        }
        if run.count > 0 {
            rest.push(run);
        }
    }
    Some(Filled { layout: placer.finish(), rest })
}

fn orientation(no_fits: &mut NoFits, plate: usize, run: Run) -> Option<u32> {
    let variants = no_fits.instance.kinds[run.kind].usual.clone();
    let skipped = ((run.turn * variants.len() as f64) as usize).min(variants.len().saturating_sub(1));
    variants.clone().skip(skipped).chain(variants.take(skipped)).find(|&variant| fits_alone(no_fits, plate, variant))
}

fn fits_alone(no_fits: &mut NoFits, index: usize, variant: u32) -> bool {
    let (instance, plate) = (no_fits.instance, &no_fits.instance.plates[index]);
    plate.range(&instance.variant(variant).bounds).is_some()
        && (!plate.irregular || Placer::empty(no_fits, index).position(no_fits, variant).is_some())
}
