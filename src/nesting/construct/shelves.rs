//! The cheap placement that is always in time: bounding boxes, stacked in columns, widest first.

use super::placer::Placer;
use super::plate_choice::{Filled, Run, choose_plates};
use crate::geometry::{Bounds, Point};
use crate::nesting::collision::NoFits;
use crate::nesting::model::{Layout, Packing, Piece, Scorer};

/// After so many kinds in a row that find no place, a plate that holds something is full.
const MOST_MISSES: usize = 50;
/// Of one odd plate.
const MOST_CLEARINGS: usize = 32;

/// Places `demand` copies of each kind, as far as the plates go.
pub fn shelves(no_fits: &mut NoFits, scorer: &Scorer, demand: &[usize], on_hand: Vec<usize>) -> Packing {
    let instance = no_fits.instance;
    let narrowest = |kind: usize| {
        let widths = instance.kinds[kind].usual.clone().map(|variant| instance.variant(variant).bounds.width());
        widths.fold(f64::INFINITY, f64::min)
    };
    let mut waiting = Run::all(demand);
    waiting.sort_by_cached_key(|run| std::cmp::Reverse(narrowest(run.kind).to_bits()));
    let clock = no_fits.clock;
    choose_plates(scorer, clock, on_hand, waiting, |plate, waiting| Some(fill(no_fits, plate, waiting)))
        .unwrap_or_default()
}

/// One plate, and what still waits after it. An odd plate is filled by its NFPs if there is time, and else in the
/// rectangles that lie clear on it. Each way takes the parts that the other finds no place for.
pub fn fill(no_fits: &mut NoFits, index: usize, waiting: &[Run]) -> Filled {
    let plate = &no_fits.instance.plates[index];
    let is_hurried = plate.is_intricate() || no_fits.clock.expired();
    let ways = match (plate.irregular, is_hurried) {
        (false, _) => [Way::Whole].as_slice(),
        (true, false) => &[Way::Whole, Way::Clearings],
        (true, true) => &[Way::Clearings, Way::Whole],
    };

    let (mut layout, mut rest) = (Layout::empty(index), waiting.to_vec());
    for way in ways {
        match way {
            _ if !layout.pieces.is_empty() => break,
            Way::Whole => {
                stack(no_fits, &mut layout, Space { bounds: plate.inner, is_clear: !plate.irregular }, &mut rest)
            }
            Way::Clearings => {
                let (mut clearings, spacing) = (plate.clearings().clone(), no_fits.instance.problem.spacing);
                let spaces = std::iter::from_fn(|| clearings.take_largest(spacing)).take(MOST_CLEARINGS);
                spaces.for_each(|bounds| stack(no_fits, &mut layout, Space { bounds, is_clear: true }, &mut rest));
                // The largest rectangles may have cut up the only one that some part fits.
                for &bounds in plate.clearings().rectangles() {
                    if layout.pieces.is_empty() {
                        stack(no_fits, &mut layout, Space { bounds, is_clear: true }, &mut rest);
                    }
                }
            }
        }
    }
    Filled { layout, rest }
}

enum Way {
    Whole,
    Clearings,
}

#[derive(Clone, Copy)]
struct Space {
    bounds: Bounds,
    /// All of it lies on the plate.
    is_clear: bool,
}

/// Adds columns of the `waiting` pieces to `layout`, within `space`.
fn stack(no_fits: &mut NoFits, layout: &mut Layout, space: Space, waiting: &mut Vec<Run>) {
    let (instance, mut misses) = (no_fits.instance, 0);
    let spacing = instance.problem.spacing;
    // What is left of the column that is being filled, and all to the right of it.
    let (mut above, mut beside) = (Space { bounds: Bounds::EMPTY, ..space }, space);

    for run in waiting.iter_mut() {
        if misses >= MOST_MISSES && !layout.pieces.is_empty() {
            break;
        }
        while run.count > 0 {
            let stacked = narrowest_in(no_fits, layout.plate, run.kind, above);
            let Some(piece) = stacked.or_else(|| narrowest_in(no_fits, layout.plate, run.kind, beside)) else {
                misses += 1;
                break;
            };
            let taken = instance.variant(piece.variant).bounds.shifted(piece.at);
            if stacked.is_none() {
                above.bounds = Bounds { min: taken.min, max: Point::new(taken.max.x, space.bounds.max.y) };
                beside.bounds.min.x = taken.max.x + spacing;
            }
            above.bounds.min.y = taken.max.y + spacing;
            layout.pieces.push(piece);
            (run.count, misses) = (run.count - 1, 0);
        }
    }
    waiting.retain(|run| run.count > 0);
}

/// Of the variants that fit in `space`, the one with the smallest box, and of those the narrowest.
fn narrowest_in(no_fits: &mut NoFits, plate: usize, kind: usize, space: Space) -> Option<Piece> {
    let instance = no_fits.instance;
    let range = |variant: u32| instance.plates[plate].range_within(&space.bounds, &instance.variant(variant).bounds);
    let size = |variant: u32| {
        let bounds = instance.variant(variant).bounds;
        bounds.area() * bounds.width().powf(0.1)
    };
    let usual = instance.kinds[kind].usual.clone();
    let mut fitting: Vec<(u32, Bounds)> = usual.filter_map(|variant| Some((variant, range(variant)?))).collect();
    fitting.sort_by_cached_key(|&(variant, _)| size(variant).to_bits());

    fitting.into_iter().find_map(|(variant, range)| {
        if space.is_clear {
            return Some(Piece { variant, at: range.min });
        }
        let mut placer = Placer::new(no_fits, Layout::empty(plate), space.bounds);
        Some(Piece { variant, at: placer.position(no_fits, variant)? })
    })
}
