//! Keeps the NFPs. One serves every pair of variants with the same two shapes and the same relative turn.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{PoisonError, RwLock};

use fearless_simd::Level;
use rustc_hash::FxHashMap;

use crate::geometry::{Bounds, Point, Pose, Region, no_fit};
use crate::nesting::model::{Clock, Instance, Variant};

/// A thread's table of pairs takes at most 64 bytes times this.
const MOST_SLOTS: usize = 1 << 18;
/// Relative turns that agree to one such part of a degree share an NFP.
const TURN_UNITS: f64 = 1e7;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    /// A form, or a plate and a fit, numbered after all the forms.
    fixed: u32,
    moving: u32,
    turn: u32,
    mirrored: bool,
}

/// The NFPs of one solve, shared by its threads. When they outgrow their memory, all are dropped and built anew.
pub struct NoFitCache {
    regions: RwLock<FxHashMap<Key, Region>>,
    bytes: AtomicUsize,
    most_bytes: usize,
    evictions: AtomicUsize,
}

impl NoFitCache {
    pub fn new(most_bytes: usize) -> Self {
        Self { regions: RwLock::default(), bytes: 0.into(), most_bytes, evictions: 0.into() }
    }

    fn get(&self, key: Key) -> Option<Region> {
        self.regions.read().unwrap_or_else(PoisonError::into_inner).get(&key).cloned()
    }

    fn insert(&self, key: Key, region: Region) -> Region {
        let mut regions = self.regions.write().unwrap_or_else(PoisonError::into_inner);
        // With the map's entry and the allocator's header.
        if self.bytes.fetch_add(region.bytes() + 192, Ordering::Relaxed) > self.most_bytes {
            regions.clear();
            self.bytes.store(0, Ordering::Relaxed);
            self.evictions.fetch_add(1, Ordering::Relaxed);
        }
        regions.entry(key).or_insert(region).clone()
    }
}

/// The NFP of a moving variant against another, or against all that lies off a plate.
#[derive(Clone)]
#[repr(align(64))]
pub struct Pair {
    tag: u64,
    /// Orthogonal, by rows: from the moving part's offset on the plate to the region's coordinates.
    matrix: [f32; 4],
    pub region: Region,
}

impl Pair {
    #[inline(always)]
    pub fn inward(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let [a, b, c, d] = self.matrix;
        [a * x + b * y, c * x + d * y]
    }

    #[inline(always)]
    pub fn outward(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let [a, b, c, d] = self.matrix;
        [a * x + c * y, b * x + d * y]
    }

    /// The region's edges as offsets on the plate, with the forbidden side on their left.
    pub fn edges(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        let [a, b, c, d] = self.matrix.map(f64::from);
        let map = move |point: Point| Point::new(a * point.x + c * point.y, b * point.x + d * point.y);
        let flips = a * d - b * c < 0.0;
        self.region.edges().map(move |(start, end)| if flips { (map(end), map(start)) } else { (map(start), map(end)) })
    }
}

#[inline(always)]
pub fn single(point: Point) -> [f32; 2] {
    [point.x as f32, point.y as f32]
}

/// One thread's way to the NFPs: a direct-mapped table in front of the cache.
pub struct NoFits<'a> {
    pub instance: &'a Instance<'a>,
    pub clock: Clock<'a>,
    pub level: Level,
    cache: &'a NoFitCache,
    slots: Vec<Pair>,
    stride: usize,
    evictions: usize,
}

impl<'a> NoFits<'a> {
    pub fn new(instance: &'a Instance<'a>, cache: &'a NoFitCache, clock: Clock<'a>) -> Self {
        let stride = (instance.variants.len() + instance.plates.len()) | 1;
        let slots = vec![vacant(); (stride * instance.variants.len()).next_power_of_two().min(MOST_SLOTS)];
        Self { instance, clock, level: Level::new(), cache, slots, stride, evictions: 0 }
    }

    /// Stands for a plate where a fixed variant is asked for. The plate lies at the origin.
    #[inline(always)]
    pub fn plate(&self, plate: usize) -> u32 {
        (self.instance.variants.len() + plate) as u32
    }

    #[inline(always)]
    pub fn pair(&mut self, moving: u32, fixed: u32) -> &Pair {
        let tag = u64::from(moving) << 32 | u64::from(fixed);
        let slot = (moving as usize * self.stride + fixed as usize) & (self.slots.len() - 1);
        if self.slots[slot].tag != tag {
            self.slots[slot] = self.fetch(moving, fixed, tag);
        }
        &self.slots[slot]
    }

    #[cold]
    #[inline(never)]
    fn fetch(&mut self, moving: u32, fixed: u32, tag: u64) -> Pair {
        let evictions = self.cache.evictions.load(Ordering::Relaxed);
        if std::mem::replace(&mut self.evictions, evictions) != evictions {
            self.slots.fill(vacant());
        }

        let variants = &self.instance.variants;
        match variants.get(fixed as usize) {
            Some(other) => self.against_piece(&variants[moving as usize], other, tag),
            None => self.against_plate(&variants[moving as usize], fixed as usize - variants.len(), tag),
        }
    }

    fn against_plate(&self, mover: &Variant, plate: usize, tag: u64) -> Pair {
        let (instance, kind) = (self.instance, &self.instance.kinds[mover.kind as usize]);
        let key = key(instance.forms.len() + 2 * plate + kind.fit as usize, kind.form, mover.rotation, mover.mirrored);

        let region = match self.cache.get(key) {
            Some(region) => region,
            None if self.clock.overdue() => return Pair { region: Region::new(&[], true), ..vacant() },
            None => {
                let part = instance.forms[kind.form].bare(kind.fit);
                self.cache.insert(key, no_fit(instance.plates[plate].outside(kind.fit), part, pose(key)))
            }
        };
        Pair { tag, matrix: [1.0, 0.0, 0.0, 1.0], region }
    }

    fn against_piece(&self, mover: &Variant, other: &Variant, tag: u64) -> Pair {
        let instance = self.instance;
        let form_of = |variant: &Variant| instance.kinds[variant.kind as usize].form;

        // The larger shape is the fixed one, because only its holes can matter.
        let rank = |variant: &Variant| (instance.forms[form_of(variant)].filled_area, form_of(variant));
        let (large, small, sign) = if rank(mover) > rank(other) { (mover, other, -1.0) } else { (other, mover, 1.0) };
        let turn = (small.rotation - large.rotation) * if large.mirrored { -1.0 } else { 1.0 };
        let key = key(form_of(large), form_of(small), turn, large.mirrored != small.mirrored);

        let region = match self.cache.get(key) {
            Some(region) => region,
            None if self.clock.expired() => return boxed(mover, other),
            None => {
                let cover = |form: u32| instance.forms[form as usize].spaced(instance.coarseness);
                self.cache.insert(key, no_fit(cover(key.fixed), cover(key.moving), pose(key)))
            }
        };

        let map = large.pose(Point::default()).mapping();
        let (x, y) = (map(Point::new(sign, 0.0)), map(Point::new(0.0, sign)));
        Pair { tag, matrix: [x.x, x.y, y.x, y.y].map(|value| value as f32), region }
    }
}

fn key(fixed: usize, moving: usize, degrees: f64, mirrored: bool) -> Key {
    let turn = ((degrees.rem_euclid(360.0) * TURN_UNITS).round() % (360.0 * TURN_UNITS)) as u32;
    Key { fixed: fixed as u32, moving: moving as u32, turn, mirrored }
}

fn pose(key: Key) -> Pose {
    Pose { offset: Point::default(), rotation: f64::from(key.turn) / TURN_UNITS, mirrored: key.mirrored }
}

fn vacant() -> Pair {
    Pair { tag: u64::MAX, matrix: [0.0; 4], region: Region::new(&[], false) }
}

/// The NFP of two bounding boxes: safe, and all that there is time for once the clock has run out.
fn boxed(moving: &Variant, fixed: &Variant) -> Pair {
    let (a, b) = (moving.reach.map(f64::from), fixed.reach.map(f64::from));
    let bounds = Bounds { min: Point::new(b[0] - a[2], b[1] - a[3]), max: Point::new(b[2] - a[0], b[3] - a[1]) };
    Pair { tag: u64::MAX, matrix: [1.0, 0.0, 0.0, 1.0], region: Region::rectangle(bounds) }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::Ordering;
    use std::time::Duration;

    use super::{NoFitCache, NoFits};
    use crate::geometry::Shape;
    use crate::nesting::model::problem::{Part, PlateOffer, Problem, Rotations};
    use crate::nesting::model::{Deadline, Instance, Rank, Settings};

    #[test]
    fn a_full_cache_is_emptied_and_gives_the_same_regions_again() {
        let part = |side: u32| Part {
            shape: Shape::rectangle(f64::from(side), 7.0),
            quantity: 1,
            rotations: Rotations::Listed(vec![0.0, 90.0]),
            mirror: false,
            rank: Rank::default(),
        };
        let plates = vec![PlateOffer {
            shape: Shape::rectangle(100.0, 100.0),
            quantity: None,
            cost: 1.0,
            is_loaded: false,
            margin: None,
        }];
        let problem = Problem::published((10..20).map(part).collect(), plates);
        let deadline = Deadline::start(Duration::MAX, &|| false);
        let instance = Instance::new(&problem, &Settings::default(), deadline.clock());

        let (roomy, tight) = (NoFitCache::new(usize::MAX), NoFitCache::new(5000));
        let [mut keeping, mut evicting] = [&roomy, &tight].map(|cache| NoFits::new(&instance, cache, deadline.clock()));
        for pair in (0..400).chain(0..400) {
            let edges = |no_fits: &mut NoFits| no_fits.pair(pair / 20, pair % 20).edges().collect::<Vec<_>>();
            assert_eq!(edges(&mut keeping), edges(&mut evicting));
            assert!(tight.regions.read().unwrap().len() <= 5000 / 192 + 1);
        }

        assert_eq!(roomy.evictions.load(Ordering::Relaxed), 0);
        assert!(tight.evictions.load(Ordering::Relaxed) > 10);
    }
}
