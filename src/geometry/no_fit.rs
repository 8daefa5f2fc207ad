//! The no-fit polygon (NFP): the positions at which one shape overlaps another.

use std::borrow::Cow;

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::convolution::convolve;
use super::cover::INSET;
use super::polygon::{convex_hull, signed_area, thinned};
use super::winding::{Tangled, positive_boundary};
use super::{Bounds, Cover, Point, Pose, Region};

/// Of a ring's size: how far its vertices are shaken, so that no two edges are parallel and no three meet in a point.
const SHAKE: f64 = INSET / 10.0;
/// Rounding very seldom spoils a shake.
const ATTEMPTS: u64 = 6;
/// The crossings of two combs grow with the fourth power of their teeth. Beyond so many, coarser covers are taken.
const MOST_CROSSINGS: usize = 100_000;
/// A cover is not made coarser than this, and its crossings are then not limited.
const LEAST_VERTICES: usize = 12;

/// Where the origin of `moving`, turned by `turn`, makes it overlap `fixed`. Holes of `fixed` that can take `moving`
/// are free. Those of `moving` count as filled, so the larger shape should be the fixed one. Only a plate's defects,
/// which are islands of an unbounded `fixed`, may lie in them.
pub fn no_fit(fixed: &Cover, moving: &Cover, turn: Pose) -> Region {
    let (mut fixed, mut moving) = (Cow::Borrowed(fixed), Cow::Borrowed(moving));
    let movable = [&fixed, &moving].into_iter().filter(|cover| !cover.unbounded);
    let mut vertices = movable.flat_map(|cover| &cover.rings).map(Vec::len).max().unwrap_or(0);
    let loops = loop {
        let most_crossings = if vertices > LEAST_VERTICES { MOST_CROSSINGS } else { usize::MAX };
        if let Ok(loops) = boundary(&fixed, &moving, turn, most_crossings) {
            break loops;
        }
        vertices = (vertices / 2).max(LEAST_VERTICES);
        for cover in [&mut fixed, &mut moving].into_iter().filter(|cover| !cover.unbounded) {
            *cover = Cow::Owned(cover.coarser(vertices));
        }
    };

    let size = Bounds::of(loops.iter().flatten().copied()).longer_side();
    let loops: Vec<Vec<Point>> = loops.iter().map(|points| thinned(points, 4.0 * INSET * size)).collect();
    Region::new(&loops, fixed.unbounded)
}

fn boundary(fixed: &Cover, moving: &Cover, turn: Pose, most_crossings: usize) -> Result<Vec<Vec<Point>>, Tangled> {
    let outline = reflected(moving.outline(), turn);
    let rings: Vec<&Vec<Point>> = fixed.rings.iter().filter(|ring| is_island(ring) || takes(ring, &outline)).collect();
    let has_defects = fixed.unbounded && fixed.rings.iter().filter(|ring| !is_island(ring)).count() == 1;
    let holes = moving.rings[1..].iter().filter(|ring| has_defects && !is_island(ring));
    let holes: Vec<Vec<Point>> = holes.map(|hole| reflected(hole, turn)).collect();

    for attempt in 0..ATTEMPTS {
        let Some(cycles) = convolution(&rings, &outline, &holes, attempt) else { continue };
        if let Some(loops) = positive_boundary(&cycles, i32::from(fixed.unbounded), most_crossings)? {
            return Ok(loops);
        }
    }
    Ok(if fixed.unbounded { Vec::new() } else { vec![hull_sum(fixed, &outline)] })
}

/// Of each fixed ring with the moving outline, and of each fixed island with the moving holes that take it.
fn convolution(fixed: &[&Vec<Point>], outline: &[Point], holes: &[Vec<Point>], seed: u64) -> Option<Vec<Vec<Point>>> {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let (outline, mut cycles) = (shaken(outline, random), Vec::new());
    for ring in fixed {
        let ring = shaken(ring, random);
        convolve(&ring, &outline, &mut cycles)?;
        for hole in holes.iter().filter(|hole| is_island(&ring) && takes(hole, &ring)) {
            convolve(&shaken(hole, random), &ring, &mut cycles)?;
        }
    }
    Some(cycles)
}

fn reflected(ring: &[Point], turn: Pose) -> Vec<Point> {
    let map = turn.mapping();
    let mut reflected: Vec<Point> = ring.iter().map(|&point| -map(point)).collect();
    if turn.mirrored {
        reflected.reverse();
    }
    reflected
}

fn is_island(ring: &[Point]) -> bool {
    signed_area(ring) > 0.0
}

/// A hole that the island could cover whole would cancel the outline's winding, and it is of no use.
fn takes(hole: &[Point], island: &[Point]) -> bool {
    let (room, size) = (Bounds::of(hole.iter().copied()), Bounds::of(island.iter().copied()));
    -signed_area(hole) >= signed_area(island) && room.width() >= size.width() && room.height() >= size.height()
}

fn shaken(ring: &[Point], random: &mut Xoshiro256PlusPlus) -> Vec<Point> {
    let reach = SHAKE * Bounds::of(ring.iter().copied()).longer_side();
    let mut nudge = || (random.random::<f64>() - 0.5) * reach;
    ring.iter().map(|&point| point + Point::new(nudge(), nudge())).collect()
}

/// Contains the true NFP, and cannot fail.
fn hull_sum(fixed: &Cover, reflected: &[Point]) -> Vec<Point> {
    let sums = fixed.outline().iter().flat_map(|&a| reflected.iter().map(move |&b| a + b));
    convex_hull(&sums.collect::<Vec<_>>())
}
