//! Puts optional parts in the room that would be scrap.

use crate::nesting::collision::NoFits;
use crate::nesting::construct::Placer;
use crate::nesting::model::{Layout, Packing, Rank, Scorer};

/// No leftover gets smaller, and repeats of a pattern stay alike as far as the parts go.
pub fn fill_scrap(no_fits: &mut NoFits, scorer: &Scorer, packing: Packing) -> Packing {
    let instance = scorer.instance;
    let (mut placed, mut layouts) = (packing.counts(instance), Vec::new());
    let all = instance.copies_while(|_| true);

    for repeats in packing.layouts.chunk_by(|a, b| a == b) {
        let mut plates_left = repeats.len();
        while plates_left > 0 {
            let mut after = placed.clone();
            let layout = filled(no_fits, scorer, &repeats[0], &mut after);

            let added = (0..all.len()).filter(|&kind| after[kind] > placed[kind]);
            let times = added
                .fold(plates_left, |most, kind| most.min((all[kind] - placed[kind]) / (after[kind] - placed[kind])));
            placed.iter_mut().zip(after).for_each(|(placed, after)| *placed += times * (after - *placed));
            layouts.extend(std::iter::repeat_n(layout, times));
            plates_left -= times;
        }
    }
    Packing { layouts }
}

/// By rank, and then by falling area. `placed` is by kind, and grows by what is added.
fn filled(no_fits: &mut NoFits, scorer: &Scorer, layout: &Layout, placed: &mut [usize]) -> Layout {
    let instance = scorer.instance;
    let mut runs: Vec<(Rank, usize, usize)> = Vec::new();
    for (index, kind) in instance.kinds.iter().enumerate() {
        let mut total = 0;
        for (rank, copies) in instance.ranked(kind) {
            total += copies;
            runs.extend((total > placed[index]).then_some((rank, index, total)));
        }
    }
    if runs.is_empty() || no_fits.clock.expired() {
        return layout.clone();
    }
    runs.sort_unstable();

    let spared = scorer.leftovers(layout).into_iter().flat_map(|leftover| leftover.rectangles).collect();
    let mut placer = Placer::new(no_fits, layout.clone(), instance.plates[layout.plate].inner).sparing(spared);
    for (_, kind, total) in runs {
        placed[kind] += placer.place_copies(no_fits, kind, total - placed[kind], 0.0);
    }
    placer.finish()
}
