//! A lattice of one kind: a motif of one or two pieces, repeated along rows and from row to row.

use std::f64::consts::FRAC_PI_2;

use fearless_simd::{Simd, dispatch};

use crate::geometry::{Bounds, Point};
use crate::nesting::collision::{NoFits, single};
use crate::nesting::model::{Instance, Piece};

/// Of a motif's size: the overlap that counts as touching. Below any plate's tolerance, since the motif fits the plate.
const TOUCHING: f64 = 1.5e-7;
/// A ray that has not come free after so many jumps is given up.
const MOST_JUMPS: usize = 200;

#[derive(Clone, Debug)]
pub struct Lattice {
    /// The first lies at the origin.
    pub motif: Vec<Piece>,
    pub along: Point,
    pub across: Point,
}

impl Lattice {
    /// The plate that one piece takes.
    pub fn area_each(&self) -> f64 {
        self.along.cross(self.across).abs() / self.motif.len() as f64
    }

    /// Of the motif's true shapes.
    pub fn motif_bounds(&self, instance: &Instance) -> Bounds {
        self.motif.iter().map(|piece| piece.bounds(instance)).fold(Bounds::EMPTY, Bounds::union)
    }

    /// The points `origin + i × along + j × across` in `range`.
    pub fn points_in(&self, origin: Point, range: Bounds) -> impl Iterator<Item = Point> + use<> {
        let (along, across) = (self.along, self.across);
        let rows = range.corners().map(|corner| along.cross(corner - origin) / along.cross(across));
        let (first, last) = rows.iter().fold((f64::MAX, f64::MIN), |(low, high), &row| (low.min(row), high.max(row)));
        (first.ceil() as i64..=last.floor() as i64)
            .flat_map(move |row| row_in(origin + across * row as f64, along, range))
    }
}

/// The points `start + i × step` in `range`.
fn row_in(start: Point, step: Point, range: Bounds) -> impl Iterator<Item = Point> {
    let (mut first, mut last) = (-1e9_f64, 1e9_f64);
    for (from, step, low, high) in
        [(start.x, step.x, range.min.x, range.max.x), (start.y, step.y, range.min.y, range.max.y)]
    {
        if step != 0.0 {
            let (a, b) = ((low - from) / step, (high - from) / step);
            (first, last) = (first.max(a.min(b)), last.min(a.max(b)));
        } else if from < low || from > high {
            last = -2e9;
        }
    }
    (first.ceil() as i64..=last.floor() as i64).map(move |index| start + step * index as f64)
}

/// What decides a lattice: all else follows by pushing pieces as close as they go.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub first: u32,
    pub partner: Option<Partner>,
    /// Of the rows, in radians.
    pub direction: f64,
    /// Of the next row, as a share of a step.
    pub shift: f64,
    /// Along a row.
    pub least_step: f64,
}

/// The second piece of a motif.
#[derive(Clone, Copy)]
pub struct Partner {
    pub variant: u32,
    /// On the NFP: an edge's number plus a share of it.
    pub place: f64,
}

impl Recipe {
    pub fn build(&self, no_fits: &mut NoFits) -> Option<Lattice> {
        let (instance, level) = (no_fits.instance, no_fits.level);
        let mut lattice = Lattice { motif: self.motif(no_fits)?, along: Point::default(), across: Point::default() };

        let whole = lattice.motif_bounds(instance).grown(instance.problem.spacing / 2.0);
        let near = Bounds { min: whole.min - whole.max, max: whole.max - whole.min };
        let tolerance = TOUCHING * instance.variant(self.first).bounds.longer_side();
        let mut pusher = Pusher { no_fits, motif: &lattice.motif, near, tolerance, jumps_left: MOST_JUMPS };

        (lattice.along, lattice.across) = dispatch!(level, simd => pusher.basis(simd, self))?;
        Some(lattice)
    }

    fn motif(&self, no_fits: &mut NoFits) -> Option<Vec<Piece>> {
        let first = Piece { variant: self.first, at: Point::default() };
        let Some(Partner { variant, place }) = self.partner else { return Some(vec![first]) };

        let pair = no_fits.pair(variant, self.first);
        let place = place.rem_euclid(pair.region.edges().len() as f64);
        let (start, end) = pair.edges().nth(place as usize)?;
        Some(vec![first, Piece { variant, at: start + (end - start) * place.fract() }])
    }
}

/// Pushes a copy of the motif out of another.
struct Pusher<'p, 'a> {
    no_fits: &'p mut NoFits<'a>,
    motif: &'p [Piece],
    /// Offsets beyond this are free.
    near: Bounds,
    tolerance: f64,
    jumps_left: usize,
}

impl Pusher<'_, '_> {
    /// The step along a row, and that from row to row. Each starts just short of what the motif's area allows.
    #[inline(always)]
    fn basis<S: Simd>(&mut self, simd: S, recipe: &Recipe) -> Option<(Point, Point)> {
        let is_upright = recipe.direction == FRAC_PI_2;
        let direction = if is_upright { Point::new(0.0, 1.0) } else { Point::from_angle(recipe.direction) };
        let outward = direction.left();
        let area = 0.99 * self.no_fits.instance.kind_of(recipe.first).area * self.motif.len() as f64;

        let shortest = (area / self.span(outward)).max(recipe.least_step);
        let along = self.pushed(simd, direction * shortest, direction, None)?;
        let across =
            self.pushed(simd, along * recipe.shift + outward * (area / along.length()), outward, Some(along))?;
        (along.length().max(across.length()) < 1e9).then_some((along, across))
    }

    /// Beyond this along `ray`, all offsets are free.
    #[inline(always)]
    fn span(&self, ray: Point) -> f64 {
        ray.x.abs() * self.near.max.x + ray.y.abs() * self.near.max.y
    }

    /// `step`, pushed along `ray` until its multiples are all free: as single motifs, or as rows of step `row`.
    #[inline(always)]
    fn pushed<S: Simd>(&mut self, simd: S, mut step: Point, ray: Point, row: Option<Point>) -> Option<Point> {
        let (row, count) = row.map_or((ray * 1e12, 1), |row| (row, usize::MAX));
        'push: loop {
            self.jumps_left = self.jumps_left.checked_sub(1)?;
            for multiple in 1..=(self.span(ray) / step.dot(ray)).min(1000.0) as usize {
                for offset in row_in(step * multiple as f64, row, self.near).take(count) {
                    if let Some(jump) = self.jump(simd, offset, ray) {
                        step = step + ray * (jump / multiple as f64);
                        continue 'push;
                    }
                }
            }
            return Some(step);
        }
    }

    /// How far a motif at `offset` must go along `ray` to leave a piece of the one at the origin that it overlaps.
    #[inline(always)]
    fn jump<S: Simd>(&mut self, simd: S, offset: Point, ray: Point) -> Option<f64> {
        for moving in self.motif {
            for fixed in self.motif {
                let (pair, tolerance) = (self.no_fits.pair(moving.variant, fixed.variant), self.tolerance as f32);
                let point = pair.inward(single(offset + moving.at - fixed.at));
                if pair.region.depth(simd, point) > tolerance {
                    return Some(f64::from(pair.region.exit(simd, point, pair.inward(single(ray)), tolerance / 2.0)));
                }
            }
        }
        None
    }
}
