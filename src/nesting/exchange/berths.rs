//! The plates that the order must go on to.

use crate::geometry::Bounds;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::packing::{Nest, Packing};
use crate::nesting::patterns::Pattern;
use crate::nesting::tuning::exchange::STEP;

/// Equal plates. The first berth of a goal is the one plate that is narrowed.
pub struct Berth {
    pub room: usize,
    pub within: Bounds,
    pub count: usize,
}

/// A valid nest on one of a berth's plates.
#[derive(Clone)]
pub struct Berthed {
    pub berth: usize,
    pub pattern: Pattern,
}

impl Berthed {
    pub fn new(catalogue: &Catalogue, berth: usize, nest: Nest) -> Self {
        Self { berth, pattern: Pattern::new(catalogue, nest) }
    }

    /// `nest` without the pieces that stick out of the berth.
    pub fn cut(catalogue: &Catalogue, berths: &[Berth], berth: usize, mut nest: Nest) -> Self {
        let edge = berths[berth].within.max.x + catalogue.rooms[nest.room].tolerance;
        nest.pieces.retain(|piece| piece.at.x + catalogue.variant(piece.variant).bounds.max.x <= edge);
        Self::new(catalogue, berth, nest)
    }
}

/// The plates of `packing` with the emptiest made narrower, and its nests on them.
pub fn narrowed(catalogue: &Catalogue, packing: &Packing) -> Option<(Vec<Berth>, Vec<Berthed>)> {
    let mut nests = packing.nests.clone();
    let last = nests.swap_remove(packing.emptiest(catalogue)?);
    let mut within = catalogue.rooms[last.room].inner;
    within.max.x = last.width(catalogue) - STEP * within.width();
    let mut berths = vec![Berth { room: last.room, within, count: 1 }];
    let mut plates = vec![Berthed::cut(catalogue, &berths, 0, last)];
    for nest in nests {
        let berth = (1..berths.len()).find(|&berth| berths[berth].room == nest.room).unwrap_or_else(|| {
            berths.push(Berth { room: nest.room, within: catalogue.rooms[nest.room].inner, count: 0 });
            berths.len() - 1
        });
        berths[berth].count += 1;
        plates.push(Berthed::new(catalogue, berth, nest));
    }
    Some((berths, plates))
}
