//! A variant as rows: where it starts and ends in each.

use std::sync::OnceLock;

use crate::geometry::polygon::edges;
use crate::geometry::{Bounds, Point};
use crate::nesting::model::Instance;

/// The tallest plate has at most so many rows.
const MOST_ROWS: f64 = 1600.0;
/// Of a row's height: a piece that is taller than its rows by less than this still fits them.
pub const ROUNDING: f64 = 1e-7;
/// A quick look at a variant minds about so many of its rows, and those at its ends.
const PROBES: usize = 6;

/// Distances count from the left of the variant's reach, and rows from its bottom.
pub struct Profile {
    pub left: Vec<f32>,
    pub right: Vec<f32>,
    /// Some rows, the leftmost and the rightmost among them.
    pub probes: Vec<Probe>,
    pub width: f32,
    /// In rows, of which the last may be used in part.
    pub height: f64,
    /// The greatest of `left`.
    pub left_most: f32,
    /// Of `right`: its sum, and the sum of its steps from row to row.
    pub right_sum: f32,
    pub right_steps: f32,
}

pub struct Probe {
    pub row: usize,
    pub left: f32,
    pub right: f32,
}

/// Those of all variants, made on first use.
pub struct Profiles<'a> {
    pub instance: &'a Instance<'a>,
    /// The height of a row.
    pub row: f64,
    made: Vec<OnceLock<Profile>>,
}

impl<'a> Profiles<'a> {
    pub fn new(instance: &'a Instance<'a>) -> Self {
        Self { instance, row: row_height(instance), made: instance.variants.iter().map(|_| OnceLock::new()).collect() }
    }

    #[inline(always)]
    pub fn of(&self, variant: u32) -> &Profile {
        self.made[variant as usize].get_or_init(|| Profile::new(&self.rings(variant)[0], self.reach(variant), self.row))
    }

    /// The variant's bounds with half the spacing.
    pub fn reach(&self, variant: u32) -> Bounds {
        self.instance.variant(variant).bounds.grown(self.instance.problem.spacing / 2.0)
    }

    /// Of the variant's cover: the outline, and then the holes.
    pub fn rings(&self, variant: u32) -> Vec<Vec<Point>> {
        let cover = self.instance.forms[self.instance.kind_of(variant).form].spaced(self.instance.coarseness);
        let turned = self.instance.variant(variant).pose(Point::default()).mapping();
        cover.rings.iter().map(|ring| ring.iter().copied().map(turned).collect()).collect()
    }
}

impl Profile {
    fn new(outline: &[Point], reach: Bounds, row: f64) -> Self {
        let (rows, width) = (rows_over(reach.height(), row), reach.width() as f32);
        let (mut left, mut right) = (vec![width; rows], vec![0.0_f32; rows]);
        for crossing in crossings(outline, reach.min, row, rows) {
            left[crossing.row] = left[crossing.row].min(crossing.from.max(0.0));
            right[crossing.row] = right[crossing.row].max(crossing.to.min(width));
        }

        let leftmost = (0..rows).min_by(|&a, &b| left[a].total_cmp(&left[b]));
        let rightmost = (0..rows).max_by(|&a, &b| right[a].total_cmp(&right[b]));
        let spread = (0..=PROBES).map(|probe| probe * (rows - 1) / PROBES);
        let mut probed: Vec<usize> = spread.chain(leftmost).chain(rightmost).collect();
        probed.sort_unstable();
        probed.dedup();

        Self {
            probes: probed.into_iter().map(|row| Probe { row, left: left[row], right: right[row] }).collect(),
            width,
            height: reach.height() / row,
            left_most: left.iter().copied().fold(0.0, f32::max),
            right_sum: right.iter().sum(),
            right_steps: right.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum(),
            left,
            right,
        }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.left.len()
    }
}

/// The stretch of a row that an edge passes through.
pub struct Crossing {
    pub row: usize,
    pub from: f32,
    pub to: f32,
}

/// Those of `ring` with so many rows from `origin` up. An edge along the line between two rows is in neither.
pub fn crossings(ring: &[Point], origin: Point, row: f64, rows: usize) -> impl Iterator<Item = Crossing> {
    edges(ring).flat_map(move |(start, end)| {
        let (low, high) =
            if start.y <= end.y { (start - origin, end - origin) } else { (end - origin, start - origin) };
        let x_at = move |y: f64| match y {
            _ if y <= low.y => low.x,
            _ if y >= high.y => high.x,
            _ => low.x + (high.x - low.x) * (y - low.y) / (high.y - low.y),
        };
        let passed = (low.y / row + ROUNDING) as usize..((high.y / row - ROUNDING).ceil() as usize).min(rows);
        passed.map(move |index| {
            let (a, b) = (x_at(index as f64 * row) as f32, x_at((index + 1) as f64 * row) as f32);
            Crossing { row: index, from: a.min(b), to: a.max(b) }
        })
    })
}

pub fn rows_over(height: f64, row: f64) -> usize {
    ((height / row - ROUNDING).ceil() as usize).max(1)
}

/// The round number that loses least, in steel and in time. Parts of round sizes often fit coarse rows exactly.
fn row_height(instance: &Instance) -> f64 {
    let spacing = instance.problem.spacing;
    let side = instance.coarseness.mean_area.sqrt() + spacing;
    let least = instance.plates.iter().map(|plate| plate.inner.height() + spacing).fold(0.0, f64::max) / MOST_ROWS;

    let loss = |row: f64| {
        let (mut lost, mut area) = (0.0, 0.0);
        for kind in instance.kinds.iter().filter(|kind| !kind.usual.is_empty()) {
            let bounds = instance.variant(kind.usual.start).bounds;
            // Two slanted edges that face each other stay a row apart.
            let slant = (4.0 * (1.0 - instance.forms[kind.form].filled_area / bounds.area())).min(1.0);
            let excess = |side: f64| rows_over(side + spacing, row) as f64 * row - side - spacing + slant * row;
            let each = excess(bounds.height()) * bounds.width() + excess(bounds.width()) * bounds.height();
            lost += each / 2.0 * kind.weight() as f64;
            area += bounds.area() * kind.weight() as f64;
        }
        lost / area + instance.tuning.row_charge * side / row
    };

    let decade = 10_f64.powi(least.log10().floor() as i32);
    let round = [1.0, 10.0, 100.0, 1000.0].into_iter().flat_map(|power| [1.0, 2.0, 2.5, 5.0].map(|unit| unit * power));
    let rows = round.map(|number| number * decade).filter(|&row| row >= least).map(|row| (loss(row), row));
    rows.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(side, |(_, row)| row)
}
