//! An order and its album, for the tests of the roles.

use std::time::Duration;

use super::album::Album;
use super::berths::narrowed;
use crate::geometry::{Point, Ring, Shape};
use crate::nesting::bottom_left::by_falling_area;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::clock::Deadline;
use crate::nesting::crew::{Crew, Worker};
use crate::nesting::no_fits::{Library, NoFits};
use crate::nesting::overlap::Penalty;
use crate::nesting::packing::{Nest, Packing};
use crate::nesting::{Part, Plate, Problem, Rotations, Settings};
use crate::planning::verify;

pub const QUARTERS: [f64; 4] = [0.0, 90.0, 180.0, 270.0];
/// The berth of the plates that are not narrowed.
pub const WHOLE: usize = 1;

/// Several plates' worth of parts. Only the last shape is its own mirror image.
pub fn order(rotations: &[f64], mirror: bool) -> Problem {
    let outlines: [&[(f64, f64)]; 4] = [
        &[(0.0, 0.0), (46.0, 0.0), (46.0, 12.0), (15.0, 12.0), (15.0, 31.0), (0.0, 31.0)],
        &[(0.0, 0.0), (41.0, 0.0), (9.0, 27.0)],
        &[(100.0, 50.0), (133.0, 54.0), (128.0, 75.0), (104.0, 68.0)],
        &[(0.0, 0.0), (30.0, 0.0), (22.0, 17.0), (8.0, 17.0)],
    ];
    let part = |outline: &[(f64, f64)]| Part {
        shape: Shape::new(Ring::polygon(outline.iter().map(|&(x, y)| Point::new(x, y))), Vec::new()).unwrap(),
        quantity: 12,
        rotations: Rotations::Listed(rotations.to_vec()),
        mirror,
    };
    let plates = vec![Plate { shape: Shape::rectangle(120.0, 90.0), quantity: None, cost: 1.0 }];
    Problem { parts: outlines.map(part).to_vec(), plates, spacing: 1.0, margin: 3.0, part_in_part: true }
}

/// Gives `test` one round's work, and an album of Bottom-left's nests.
pub fn with_album(problem: &Problem, test: impl Fn(&mut Worker, &mut Album) + Sync) {
    let deadline = Deadline::start(Duration::from_secs(3600), &|| false);
    let (catalogue, library) = (Catalogue::new(problem, deadline.clock()), Library::new(usize::MAX));
    let mut no_fits = NoFits::new(&catalogue, &library, deadline.clock());
    let demand: Vec<usize> = catalogue.kinds.iter().map(|kind| kind.quantity).collect();
    let packing = by_falling_area(&mut no_fits, &demand);
    let (berths, _) = narrowed(&catalogue, &packing).unwrap();
    let album = Album::new(&catalogue, &berths, &demand, packing.nests.into_iter());
    let (penalty, settings) = (Penalty::new(&catalogue), Settings { max_moves: Some(u64::MAX), ..Settings::default() });
    let mut crew = Crew::new(vec![no_fits], &penalty, &settings);
    crew.round(1.0, &mut [album], |worker, album| test(worker, album));
}

/// On the true shapes, with the order's rotations, spacing and margin.
pub fn assert_valid(album: &Album, nest: Nest) {
    let solution = Packing { nests: vec![nest] }.solution(album.catalogue);
    verify(album.catalogue.problem, &solution).unwrap();
}
