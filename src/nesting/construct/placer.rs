//! Fills one plate piece by piece.

use fearless_simd::dispatch;
use rustc_hash::FxHashMap;

use super::walker::{LEFTWARD, Leads, Walker};
use crate::geometry::{Bounds, Point};
use crate::nesting::collision::{Boxes, NoFits, reach_at, single};
use crate::nesting::model::{Instance, Layout, Piece};

/// The most orientations that are tried for one piece.
const MOST_TURNS: usize = 16;

pub struct Placer {
    layout: Layout,
    within: Bounds,
    boxes: Boxes,
    /// What no piece's bounding box may come within the spacing of.
    spared: Vec<Bounds>,
    /// By variant.
    leads: FxHashMap<u32, Leads>,
    /// For each piece, a bit for each scout that found no room beside it.
    buried: Vec<u32>,
    /// Kinds.
    scouts: Vec<usize>,
}

impl Placer {
    /// Goes on filling `layout`, in the part of its plate that is `within`.
    pub fn new(no_fits: &NoFits, layout: Layout, within: Bounds) -> Self {
        let mut boxes = Boxes::default();
        for (slot, piece) in layout.pieces.iter().enumerate() {
            boxes.set(slot, reach_at(no_fits.instance.variant(piece.variant), piece.at, 0.0));
        }
        Self {
            layout,
            within,
            boxes,
            spared: Vec::new(),
            leads: FxHashMap::default(),
            buried: Vec::new(),
            scouts: Vec::new(),
        }
    }

    pub fn sparing(self, spared: Vec<Bounds>) -> Self {
        Self { spared, ..self }
    }

    pub fn empty(no_fits: &NoFits, plate: usize) -> Self {
        Self::new(no_fits, Layout::empty(plate), no_fits.instance.plates[plate].inner)
    }

    pub fn place(&mut self, no_fits: &NoFits, piece: Piece) {
        self.boxes.set(self.layout.pieces.len(), reach_at(no_fits.instance.variant(piece.variant), piece.at, 0.0));
        self.layout.pieces.push(piece);
    }

    /// Places up to `count` copies, and says how many. Each takes the orientation that lies furthest left: by its centre
    /// at an `edge_bias` of 0, and by its right edge at 1.
    pub fn place_copies(&mut self, no_fits: &mut NoFits, kind: usize, count: usize, edge_bias: f64) -> usize {
        let usual = &no_fits.instance.kinds[kind].usual;
        let mut variants: Vec<u32> = usual.clone().step_by(usual.len().div_ceil(MOST_TURNS).max(1)).collect();
        for placed in 0..count {
            let Some(piece) = self.best_next(no_fits, &mut variants, edge_bias) else { return placed };
            self.place(no_fits, piece);
        }
        count
    }

    /// The `variants` that have no room are dropped.
    fn best_next(&mut self, no_fits: &mut NoFits, variants: &mut Vec<u32>, edge_bias: f64) -> Option<Piece> {
        let (instance, mut least, mut best) = (no_fits.instance, f64::MAX, None);
        variants.retain(|&variant| {
            let Some(at) = (!no_fits.clock.expired()).then(|| self.position(no_fits, variant)).flatten() else {
                return false;
            };
            let rank = at.dot(LEFTWARD) + edge_bias * instance.variant(variant).bounds.max.x;
            if rank < least {
                (least, best) = (rank, Some(Piece { variant, at }));
            }
            true
        });
        best
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Whether `piece`, which lies within the IFP, overlaps nothing.
    pub fn is_free(&self, no_fits: &mut NoFits, piece: Piece) -> bool {
        let level = no_fits.level;
        let Some(mut walker) = self.walker(no_fits, piece.variant) else { return false };
        dispatch!(level, simd => walker.jump(simd, piece.at, LEFTWARD).is_none())
    }

    /// Finds the pieces beside which a small `kind` has no room, and from now on looks for no larger kind there.
    /// In a full plate that is most of them. Positions stay free, but one may rarely be missed.
    pub fn scout(&mut self, no_fits: &mut NoFits, kind: usize) {
        let (instance, level) = (no_fits.instance, no_fits.level);
        let (bit, smaller) = (1 << self.scouts.len(), self.smaller_scouts(instance, kind));
        let mut buried = std::mem::take(&mut self.buried);
        buried.resize(self.layout.pieces.len(), 0);
        buried.iter_mut().for_each(|bits| *bits |= bit);
        for variant in instance.kinds[kind].usual.clone().take(4) {
            let Some(mut walker) = self.walker(no_fits, variant) else { continue };
            for (piece, bits) in self.layout.pieces.iter().zip(&mut buried) {
                if *bits & bit != 0 && *bits & smaller == 0 && dispatch!(level, simd => walker.has_room(simd, *piece)) {
                    *bits &= !bit;
                }
            }
        }
        self.buried = buried;
        self.scouts.push(kind);
    }

    fn smaller_scouts(&self, instance: &Instance, kind: usize) -> u32 {
        let form = |kind: usize| &instance.forms[instance.kinds[kind].form];
        let smaller = |scout: usize| {
            form(scout).filled_area <= form(kind).filled_area && form(scout).girth <= 1.1 * form(kind).girth
        };
        self.scouts.iter().enumerate().map(|(bit, &scout)| u32::from(smaller(scout)) << bit).sum()
    }

    fn walker<'w, 'a>(&'w self, no_fits: &'w mut NoFits<'a>, variant: u32) -> Option<Walker<'w, 'a>> {
        let plate = &no_fits.instance.plates[self.layout.plate];
        let (shape, spacing) = (no_fits.instance.variant(variant).bounds, no_fits.instance.problem.spacing);
        let barred =
            |spared: &Bounds| Bounds { min: spared.min - shape.max, max: spared.max - shape.min }.grown(spacing);
        Some(Walker {
            range: plate.range_within(&self.within, &shape)?,
            outside: plate.irregular.then(|| no_fits.plate(self.layout.plate)),
            barred: self.spared.iter().map(barred).collect(),
            no_fits,
            pieces: &self.layout.pieces,
            boxes: &self.boxes,
            variant,
            tolerance: plate.tolerance,
            edges: Vec::new(),
        })
    }

    pub fn finish(self) -> Layout {
        self.layout
    }

    /// The leftmost, then lowest, free position.
    pub fn position(&mut self, no_fits: &mut NoFits, variant: u32) -> Option<Point> {
        let (instance, level) = (no_fits.instance, no_fits.level);
        let smaller = self.smaller_scouts(instance, instance.variant(variant).kind as usize);
        let mut leads = self.leads.remove(&variant).unwrap_or_default();

        let buried = |index: usize| self.buried.get(index).is_some_and(|bits| bits & smaller != 0);
        let mut walker = self.walker(no_fits, variant)?;
        let position = dispatch!(level, simd => walker.first_free(simd, &mut leads, buried));
        self.leads.insert(variant, leads);
        position
    }
}

/// Whether `piece` overlaps none of the few pieces of `layout`.
pub fn is_clear(no_fits: &mut NoFits, layout: &Layout, piece: Piece) -> bool {
    let tolerance = no_fits.instance.plates[layout.plate].tolerance as f32;
    dispatch!(no_fits.level, simd => {
        for fixed in layout.pieces.iter().rev() {
            let pair = no_fits.pair(piece.variant, fixed.variant);
            if pair.region.depth(simd, pair.inward(single(piece.at - fixed.at))) > tolerance {
                return false;
            }
        }
        true
    })
}
