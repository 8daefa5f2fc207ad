//! What each piece is worth to a stack.
//!
//! The best fit alone takes the handy pieces first, and leaves the awkward ones for the last plates, where nothing fills
//! around them. So like kinds form a **sort**, and a sort gets dearer while more of it is left than of the others.

use rand::{Rng, RngExt};
use rustc_hash::FxHashMap;

use crate::nesting::model::{Instance, Kind, Packing, Scorer};

/// Every piece is worth something, so that a fuller room is always a better one.
const LEAST_PRICE: f32 = 0.2;
/// It is added to each share that is left, so that prices stay finite at the order's end.
const LAST_SHARE: f32 = 0.02;
/// The logarithm of a hull's area over the part's, from which a part is hollow.
const HOLLOW: f64 = 0.1;

#[derive(Clone)]
pub struct Market<'a> {
    instance: &'a Instance<'a>,
    /// By kind.
    pub wares: Vec<Ware>,
    sorts: Vec<Sort>,
}

#[derive(Clone)]
pub struct Ware {
    pub sort: usize,
    /// With half the spacing, and with its holes filled.
    pub area: f32,
    /// The least side of its box, with the spacing.
    pub side: f64,
    /// Of its area, on top of its sort's.
    price: f32,
    /// In place of its sort's, for a copy that is not due.
    optional_price: f32,
}

#[derive(Clone, Default)]
struct Sort {
    /// Of all its pieces in the order.
    area: f32,
    /// The logarithm of its pieces' area over that of a usual one.
    size: f32,
    /// How strongly its price answers. A slight change already decides for or against a large piece.
    response: f32,
    price: f32,
}

impl<'a> Market<'a> {
    pub fn new(instance: &'a Instance<'a>, scorer: &Scorer) -> Self {
        let (tuning, spacing) = (&instance.tuning, instance.problem.spacing);
        let (mut numbers, mut sorts, mut wares) = (FxHashMap::default(), Vec::<Sort>::new(), Vec::new());
        for (index, (kind, count)) in instance.kinds.iter().zip(instance.demand()).enumerate() {
            let (form, build) = (&instance.forms[kind.form], Build::of(instance, kind));
            let sort = *numbers.entry(build.rough()).or_insert_with(|| {
                let response = (-tuning.response_power * build.size).exp() as f32;
                sorts.push(Sort { size: build.size as f32, response, ..Sort::default() });
                sorts.len() - 1
            });

            let area = (form.filled_area + form.rings[0].perimeter() * spacing / 2.0) as f32;
            let price =
                (tuning.stacked_price + tuning.slack_price * build.slack + tuning.hollow_price * build.hollow) as f32;
            let lateness = instance.next_rank(index, count).map_or(0.0, |rank| scorer.lateness(rank)) as f32;
            let for_size = tuning.optional_size * build.size as f32;
            let optional_price =
                sorts[sort].response * (tuning.optional_price + for_size - tuning.latest_discount * lateness);
            wares.push(Ware { sort, area, side: build.side + spacing, price, optional_price });
            sorts[sort].area += area * count as f32;
        }
        Self { instance, wares, sorts }
    }

    /// By sort: the area of so many pieces of each kind.
    pub fn stock(&self, counts: &[usize]) -> Vec<f32> {
        let mut stock = vec![0.0; self.sorts.len()];
        self.wares.iter().zip(counts).for_each(|(ware, &count)| stock[ware.sort] += ware.area * count as f32);
        stock
    }

    /// By sort: the price of an area while this `stock` is left.
    pub fn prices(&self, stock: &[f32]) -> Vec<f32> {
        let ordered: f32 = self.sorts.iter().map(|sort| sort.area).sum();
        let (tuning, share_left) = (&self.instance.tuning, stock.iter().sum::<f32>() / ordered);
        let price = |(sort, left): (&Sort, &f32)| {
            let lag = ((left / sort.area.max(f32::MIN_POSITIVE) + LAST_SHARE) / (share_left + LAST_SHARE)).ln();
            sort.price + sort.response * tuning.lag_price * lag
        };
        self.sorts.iter().zip(stock).map(price).collect()
    }

    #[inline(always)]
    pub fn value(&self, kind: usize, is_due: bool, prices: &[f32]) -> f32 {
        let ware = &self.wares[kind];
        ware.area * (ware.price + if is_due { prices[ware.sort] } else { ware.optional_price }).max(LEAST_PRICE)
    }

    /// Changes each sort's price at random, and often in favour of large pieces.
    pub fn blur(&mut self, random: &mut impl Rng) {
        let tuning = &self.instance.tuning;
        let for_size = tuning.size_blur * random.random::<f32>();
        for sort in &mut self.sorts {
            sort.price += sort.response * (tuning.sort_blur * random.random_range(-1.0..1.0) + for_size * sort.size);
        }
    }

    /// Makes each sort and each kind dearer by `rate` times how much later than halfway it came in `packing`.
    pub fn learn(&mut self, packing: &Packing, rate: f32) {
        let (instance, tuning) = (self.instance, &self.instance.tuning);
        for (kind, time) in mean_times(instance, packing) {
            let ware = &mut self.wares[kind];
            let sort = &mut self.sorts[ware.sort];
            let change = rate * sort.response * (time - 0.5 - tuning.large_later * sort.size);
            sort.price += change * ware.area * instance.kinds[kind].due as f32 / sort.area;
            ware.price += change * tuning.own_repricing;
        }
    }
}

/// Each due kind that `packing` holds, and where its pieces lie on average: from 0 at its start to 1 at its end.
fn mean_times(instance: &Instance, packing: &Packing) -> Vec<(usize, f32)> {
    let counts = packing.counts(instance);
    let (total, mut before, mut times) = (instance.area_of(&counts), 0.0, vec![0.0; counts.len()]);
    for layout in &packing.layouts {
        let (area, width) = (layout.area(instance), layout.width(instance));
        for piece in &layout.pieces {
            times[piece.kind(instance)] += (before + area * piece.bounds(instance).max.x / width) / total;
        }
        before += area;
    }
    let held = (0..counts.len()).filter(|&kind| counts[kind] > 0 && instance.kinds[kind].due > 0);
    held.map(|kind| (kind, (times[kind] / counts[kind] as f64) as f32)).collect()
}

/// What makes kinds alike to a stack.
struct Build {
    side: f64,
    /// Logarithms: of its area over a usual part's, of its box's sides' ratio, and of its box and its hull over its area.
    size: f64,
    slenderness: f64,
    slack: f64,
    hollow: f64,
}

impl Build {
    fn of(instance: &Instance, kind: &Kind) -> Self {
        let form = &instance.forms[kind.form];
        let boxes = kind.usual.clone().map(|variant| instance.variant(variant).bounds);
        let least = boxes.min_by(|a, b| a.area().total_cmp(&b.area())).unwrap_or(form.rings[0].bounds());
        let side = least.width().min(least.height());
        Self {
            side,
            size: (form.filled_area / instance.coarseness.mean_area).ln(),
            slenderness: (least.longer_side() / side).ln(),
            slack: (least.area() / form.filled_area).ln(),
            hollow: (form.hull_area() / form.area).ln(),
        }
    }

    /// Kinds that agree in this are one sort.
    fn rough(&self) -> [i32; 4] {
        [self.size, self.slenderness / 1.5, 3.0 * self.slack.sqrt(), f64::from(self.hollow >= HOLLOW)]
            .map(|figure| figure.round() as i32)
    }
}
