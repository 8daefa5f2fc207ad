//! Plates on which parts may overlap, with a weight for each pair that does.

use fearless_simd::{Simd, dispatch};

use super::worker::Worker;
use crate::geometry::Bounds;
use crate::nesting::collision::{Boxes, reach_at, single};
use crate::nesting::model::{Frontier, Instance, Layout, Piece, Tuning};

/// A layout whose pieces may overlap.
#[derive(Clone)]
pub struct LooseLayout {
    pub plate: usize,
    pub within: Frontier,
    /// Indexes of pieces, by their slots in `boxes`.
    pub members: Vec<u32>,
    pub boxes: Boxes,
}

/// A piece, and the layout that it is in.
#[derive(Clone, Copy)]
pub struct Spot {
    pub layout: usize,
    pub piece: Piece,
}

/// A pair that overlaps, or did lately. Both pieces hold a copy. A piece's link to itself stands for the plate's edge.
#[derive(Clone, Copy)]
pub struct Link {
    pub other: u32,
    pub overlap: f32,
    pub weight: f32,
}

#[derive(Clone, Default)]
pub struct Field {
    pub layouts: Vec<LooseLayout>,
    pub spots: Vec<Spot>,
    pub links: Vec<Vec<Link>>,
    slots: Vec<u32>,
}

impl Field {
    pub fn of<'l>(instance: &Instance, layouts: impl IntoIterator<Item = &'l Layout>) -> Self {
        let mut field = Self::default();
        for given in layouts {
            let layout = field.add_plate(instance, given.plate);
            for &piece in &given.pieces {
                field.add(instance, Spot { layout, piece });
            }
        }
        field
    }

    pub fn add_plate(&mut self, instance: &Instance, plate: usize) -> usize {
        let within = Frontier::rectangle(instance.plates[plate].inner);
        self.layouts.push(LooseLayout { plate, within, members: Vec::new(), boxes: Boxes::default() });
        self.layouts.len() - 1
    }

    /// Adds a piece without measuring its overlaps.
    pub fn add(&mut self, instance: &Instance, spot: Spot) -> usize {
        self.spots.push(spot);
        self.links.push(Vec::new());
        self.slots.push(0);
        self.enter(instance, self.spots.len() - 1);
        self.spots.len() - 1
    }

    pub fn layout(&self, layout: usize) -> Layout {
        let LooseLayout { plate, members, .. } = &self.layouts[layout];
        Layout { plate: *plate, pieces: members.iter().map(|&index| self.spots[index as usize].piece).collect() }
    }

    /// Those that hold something.
    pub fn layouts(&self) -> Vec<Layout> {
        (0..self.layouts.len()).map(|layout| self.layout(layout)).filter(|layout| !layout.pieces.is_empty()).collect()
    }

    fn enter(&mut self, instance: &Instance, index: usize) {
        let Spot { layout, piece } = self.spots[index];
        let layout = &mut self.layouts[layout];
        self.slots[index] = layout.members.len() as u32;
        layout.boxes.set(layout.members.len(), reach_at(instance.variant(piece.variant), piece.at, 0.0));
        layout.members.push(index as u32);
    }

    /// Hides a piece from those that look for neighbours, until it is put somewhere.
    pub fn lift(&mut self, index: usize) {
        self.layouts[self.spots[index].layout].boxes.vacate(self.slots[index] as usize);
    }

    /// Moves a piece without measuring its overlaps.
    pub fn put(&mut self, instance: &Instance, index: usize, spot: Spot) {
        let from = std::mem::replace(&mut self.spots[index], spot).layout;
        let (layout, slot) = (&mut self.layouts[from], self.slots[index] as usize);
        let reach = |piece: Piece| reach_at(instance.variant(piece.variant), piece.at, 0.0);
        if from == spot.layout {
            return layout.boxes.set(slot, reach(spot.piece));
        }

        layout.members.swap_remove(slot);
        layout.boxes.vacate(layout.members.len());
        if let Some(&moved) = layout.members.get(slot) {
            layout.boxes.set(slot, reach(self.spots[moved as usize].piece));
            self.slots[moved as usize] = slot as u32;
        }
        self.enter(instance, index);
    }

    /// The IFP of a spot's variant on its plate.
    #[inline(always)]
    pub fn range(&self, instance: &Instance, spot: Spot) -> Option<Bounds> {
        let layout = &self.layouts[spot.layout];
        layout.within.range(&instance.plates[layout.plate], &instance.variant(spot.piece.variant).bounds, spot.piece.at)
    }

    /// Moves a piece as near to `spot` as that plate allows. False, with the piece unmoved, if it does not fit there.
    pub fn put_within(&mut self, instance: &Instance, index: usize, mut spot: Spot) -> bool {
        let Some(range) = self.range(instance, spot) else { return false };
        spot.piece.at = range.nearest(spot.piece.at);
        self.put(instance, index, spot);
        true
    }

    /// Puts all pieces back where they were, and measures them. The weights stay.
    pub fn restore(&mut self, worker: &mut Worker, spots: &[Spot]) {
        for (index, &spot) in spots.iter().enumerate() {
            self.put(worker.instance(), index, spot);
        }
        self.measure_all(worker);
    }

    pub fn measure_all(&mut self, worker: &mut Worker) {
        dispatch!(worker.no_fits.level, simd => {
            for index in 0..self.spots.len() {
                self.measure(simd, worker, index);
            }
        });
    }

    /// Brings one piece's links up to date.
    #[inline(always)]
    pub fn measure<S: Simd>(&mut self, simd: S, worker: &mut Worker, index: usize) {
        for link in 0..self.links[index].len() {
            let Link { other, overlap, .. } = self.links[index][link];
            if overlap > 0.0 {
                set_overlap(&mut self.links, index, other as usize, 0.0);
            }
        }

        let (no_fits, penalty, Spot { layout, piece }) = (&mut worker.no_fits, worker.penalty, self.spots[index]);
        let (layout, own) = (&self.layouts[layout], penalty.size(piece.variant));
        let plate = &no_fits.instance.plates[layout.plate];
        let tolerance = plate.tolerance as f32;

        let reach = reach_at(no_fits.instance.variant(piece.variant), piece.at, -0.5 * tolerance);
        for word in 0..layout.boxes.words() {
            for slot in layout.boxes.meeting(simd, word, reach) {
                let other = layout.members[slot] as usize;
                if other != index {
                    let fixed = self.spots[other].piece;
                    let pair = no_fits.pair(piece.variant, fixed.variant);
                    let depth = pair.region.depth(simd, pair.inward(single(piece.at - fixed.at)));
                    if depth > tolerance {
                        let overlap = own * penalty.size(fixed.variant) * penalty.of(depth);
                        set_overlap(&mut self.links, index, other, overlap);
                    }
                }
            }
        }

        if plate.irregular {
            let depth = no_fits.pair(piece.variant, no_fits.plate(layout.plate)).region.depth(simd, single(piece.at));
            if depth > tolerance {
                set_overlap(&mut self.links, index, index, own * own * penalty.of(depth));
            }
        }
    }

    /// For debug builds: whether a field that is built and measured anew has the same pairs overlapping, but for those
    /// that hardly do. Once the clock has run out, NFPs may be boxes, and nothing is compared.
    pub fn agrees_with_rebuild(&self, worker: &mut Worker) -> bool {
        let (instance, penalty, mut rebuilt) = (worker.instance(), worker.penalty, Self::default());
        self.layouts.iter().for_each(|layout| _ = rebuilt.add_plate(instance, layout.plate));
        self.spots.iter().for_each(|&spot| _ = rebuilt.add(instance, spot));
        rebuilt.measure_all(worker);

        let size = |index: usize| penalty.size(self.spots[index].piece.variant);
        let slight = penalty.of(0.01 * penalty.length as f32);
        let is_in = |field: &Self, index: usize, link: &Link| {
            link.overlap <= slight * size(index) * size(link.other as usize)
                || field.links[index].iter().any(|twin| twin.other == link.other && twin.overlap > 0.0)
        };
        let agrees = |index: usize| {
            self.links[index].iter().all(|link| is_in(&rebuilt, index, link))
                && rebuilt.links[index].iter().all(|link| is_in(self, index, link))
        };
        (0..self.spots.len()).all(agrees) || worker.no_fits.clock.expired()
    }

    pub fn overlaps(&self, index: usize) -> bool {
        self.links[index].iter().any(|link| link.overlap > 0.0)
    }

    /// Unweighted; 0 when the field is a valid packing.
    pub fn total_overlap(&self) -> f32 {
        self.links.iter().flatten().map(|link| link.overlap).sum()
    }

    /// Makes the pairs that overlap dearer, the worst ones most, and lets the others be forgotten.
    pub fn reweigh(&mut self, tuning: &Tuning) {
        let worst = self.links.iter().flatten().fold(f32::MIN_POSITIVE, |worst, link| worst.max(link.overlap));
        let span = (tuning.most_weight_growth - tuning.least_weight_growth) / worst;
        for links in &mut self.links {
            links.retain_mut(|link| {
                let factor = if link.overlap > 0.0 {
                    tuning.least_weight_growth + span * link.overlap
                } else {
                    tuning.weight_decay
                };
                link.weight = (link.weight * factor).min(1e15);
                link.weight > 1.0
            });
        }
    }

    pub fn forget_weights(&mut self) {
        for links in &mut self.links {
            links.retain_mut(|link| {
                link.weight = 1.0;
                link.overlap > 0.0
            });
        }
    }
}

#[inline]
fn set_overlap(links: &mut [Vec<Link>], first: usize, second: usize, overlap: f32) {
    for (own, other) in [(first, second as u32), (second, first as u32)] {
        match links[own].iter_mut().find(|link| link.other == other) {
            Some(link) => link.overlap = overlap,
            None => links[own].push(Link { other, overlap, weight: 1.0 }),
        }
    }
}
