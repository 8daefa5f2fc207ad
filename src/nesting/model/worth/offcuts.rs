//! What the offcuts of the search's layouts are worth: those beside the pieces, and the drops from their holes.

use std::sync::{Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use super::leftovers::{Cropping, Leftover, slices};
use crate::geometry::{Bounds, Clearings, Point, Ring};
use crate::nesting::model::instance::Instance;
use crate::nesting::model::layout::{Layout, Piece};

/// The worths of layouts are forgotten when there are more.
const MOST_REMEMBERED: usize = 1 << 16;

pub struct Offcuts<'a> {
    instance: &'a Instance<'a>,
    pub cropping: Cropping,
    /// By plate: what is free when it is empty.
    plates: Vec<OnceLock<Clearings>>,
    /// By variant.
    footprints: Vec<OnceLock<Footprint>>,
    /// By a layout's plate and fingerprint.
    worths: Mutex<FxHashMap<(usize, u64), f64>>,
}

/// About a variant's origin.
struct Footprint {
    slices: Vec<Bounds>,
    /// Those that can give a leftover.
    holes: Vec<Hole>,
}

struct Hole {
    bounds: Bounds,
    free: Clearings,
    /// Of its whole drop.
    worth: f64,
}

impl<'a> Offcuts<'a> {
    pub fn new(instance: &'a Instance<'a>) -> Self {
        Self {
            instance,
            cropping: Cropping::new(instance.problem),
            plates: instance.plates.iter().map(|_| OnceLock::new()).collect(),
            footprints: instance.variants.iter().map(|_| OnceLock::new()).collect(),
            worths: Mutex::default(),
        }
    }

    /// Of all the leftovers of a layout with this `fingerprint`.
    pub fn worth(&self, layout: &Layout, fingerprint: u64) -> f64 {
        let remembered = || self.worths.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&worth) = remembered().get(&(layout.plate, fingerprint)) {
            return worth;
        }

        let worth = self.leftovers(layout).iter().map(|leftover| leftover.worth).sum();
        let mut worths = remembered();
        if worths.len() >= MOST_REMEMBERED {
            worths.clear();
        }
        worths.insert((layout.plate, fingerprint), worth);
        worth
    }

    /// A whole drop stands as its hole's bounding box.
    pub fn leftovers(&self, layout: &Layout) -> Vec<Leftover> {
        let mut pieces = layout.pieces.clone();
        pieces.sort_unstable_by(|a, b| a.at.x.total_cmp(&b.at.x).then(a.at.y.total_cmp(&b.at.y)));

        let plate = &self.instance.plates[layout.plate];
        let free = self.plates[layout.plate].get_or_init(|| self.cropping.clearings(&plate.rings(), 0.0));
        let mut leftovers = self.beside(free.clone(), &pieces);

        for piece in &pieces {
            for hole in &self.footprint(piece.variant).holes {
                leftovers.extend(self.drops(hole, piece.at, &pieces));
            }
        }
        leftovers
    }

    fn beside(&self, mut free: Clearings, pieces: &[Piece]) -> Vec<Leftover> {
        for piece in pieces {
            if free.is_met_by(&piece.bounds(self.instance).grown(self.instance.problem.spacing)) {
                self.footprint(piece.variant).slices.iter().for_each(|slice| free.remove(slice.shifted(piece.at)));
            }
        }
        self.cropping.leftovers(free)
    }

    /// From the hole of a piece that lies `at` some place. `pieces` rise by x.
    fn drops(&self, hole: &Hole, at: Point, pieces: &[Piece]) -> Vec<Leftover> {
        let bounds = hole.bounds.shifted(at);
        let first = pieces.partition_point(|piece| piece.at.x < bounds.min.x);
        let level_with = pieces[first..].iter().take_while(|piece| piece.at.x <= bounds.max.x);
        let within = bounds.grown(1e-4 * bounds.longer_side());
        let inside: Vec<Piece> =
            level_with.filter(|piece| within.encloses(&piece.bounds(self.instance))).copied().collect();

        if inside.is_empty() {
            return vec![Leftover { rectangles: vec![bounds], worth: hole.worth }];
        }
        self.beside(hole.free.shifted(at), &inside)
    }

    fn footprint(&self, variant: u32) -> &Footprint {
        self.footprints[variant as usize].get_or_init(|| {
            let instance = self.instance;
            let (kind, spacing) = (instance.kind_of(variant), instance.problem.spacing);
            let turn = instance.variant(variant).pose(Point::default());
            let pose = instance.variant(variant).pose(-turn.mapping()(instance.forms[kind.form].centre));

            let shape = &instance.problem.parts[kind.parts[0]].shape;
            let hole = |ring: &Ring| {
                let area = -ring.signed_area() - spacing * ring.perimeter();
                let ring = (area > self.cropping.leftover_charge).then(|| ring.placed(pose).reversed())?;
                let free = self.cropping.clearings([&ring], spacing);
                let worth = self.cropping.drop_worth(area, &ring.bounds().grown(-spacing)).max(0.0);
                (!free.rectangles().is_empty()).then(|| Hole { bounds: ring.bounds(), free, worth })
            };
            let holes = shape.holes().iter().filter_map(hole).collect();
            Footprint { slices: slices(&shape.outline().placed(pose), spacing), holes }
        })
    }
}
