//! Bottom-left: each copy in turn goes to the leftmost, then lowest, free position of the first plate that has one.

use super::filler::Filler;
use super::no_fits::NoFits;
use super::packing::{Nest, Packing, Piece};
use super::shelves;
use super::stock::{Run, choose_plates};

/// All copies by falling area, each in its first rotation that fits the plate. If the clock runs out, the remaining
/// plates get the cheap placement.
pub fn by_falling_area(no_fits: &mut NoFits, demand: &[usize]) -> Packing {
    let (catalogue, on_hand) = (no_fits.catalogue, Packing::default().spare_plates(no_fits.catalogue));
    let clock = no_fits.clock;
    let fill = |room: usize, waiting: &[Run]| {
        fill(no_fits, room, waiting).or_else(|| Some(shelves::fill(no_fits, room, waiting)))
    };
    choose_plates(catalogue, clock, on_hand, Run::all(demand), fill).unwrap_or_default()
}

/// `None` if the clock runs out first.
pub fn bottom_left(no_fits: &mut NoFits, sequence: Vec<Run>) -> Option<Packing> {
    let (catalogue, on_hand) = (no_fits.catalogue, Packing::default().spare_plates(no_fits.catalogue));
    choose_plates(catalogue, no_fits.clock, on_hand, sequence, |room, waiting| fill(no_fits, room, waiting))
}

fn fill(no_fits: &mut NoFits, room: usize, waiting: &[Run]) -> Option<(Nest, Vec<Run>)> {
    let (catalogue, mut filler, mut rest) = (no_fits.catalogue, Filler::empty(no_fits, room), Vec::new());
    let mut free_area = catalogue.rooms[room].area * (1.0 + 1e-6);
    for &(mut run) in waiting {
        if catalogue.rooms[room].irregular && no_fits.clock.expired() {
            return None;
        }
        let area = catalogue.kinds[run.kind].area;
        let variant = if area <= free_area { orientation(no_fits, room, run) } else { None };
        while let Some(variant) = variant.filter(|_| run.count > 0) {
            if no_fits.clock.expired() {
                return None;
            }
            let Some(at) = filler.position(no_fits, variant) else { break };
            filler.place(no_fits, Piece { variant, at });
            (run.count, free_area) = (run.count - 1, free_area - area);
        }
        if run.count > 0 {
            rest.push(run);
        }
    }
    Some((filler.finish(), rest))
}

fn orientation(no_fits: &mut NoFits, room: usize, run: Run) -> Option<u32> {
    let variants = no_fits.catalogue.kinds[run.kind].usual.clone();
    let skipped = ((run.turn * variants.len() as f64) as usize).min(variants.len().saturating_sub(1));
    variants.clone().skip(skipped).chain(variants.take(skipped)).find(|&variant| fits_alone(no_fits, room, variant))
}

fn fits_alone(no_fits: &mut NoFits, index: usize, variant: u32) -> bool {
    let (catalogue, room) = (no_fits.catalogue, &no_fits.catalogue.rooms[index]);
    room.range(&catalogue.variant(variant).bounds).is_some()
        && (!room.irregular || Filler::empty(no_fits, index).position(no_fits, variant).is_some())
}
