use std::time::Duration;

use super::Splicer;
use super::halves::Halves;
use crate::geometry::{Point, Ring, Shape};
use crate::nesting::bottom_left::by_falling_area;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::clock::Clock;
use crate::nesting::crew::{Crew, Worker};
use crate::nesting::exchange::album::Album;
use crate::nesting::exchange::berths::narrowed;
use crate::nesting::no_fits::{Library, NoFits};
use crate::nesting::overlap::Penalty;
use crate::nesting::packing::{Nest, Packing};
use crate::nesting::{Part, Plate, Problem, Rotations, Settings};
use crate::planning::verify;

const QUARTERS: [f64; 4] = [0.0, 90.0, 180.0, 270.0];
/// The berth of the plates that are not narrowed.
const WHOLE: usize = 1;

/// Several plates' worth of parts. Only the last shape is its own mirror image.
fn order(rotations: &[f64], mirror: bool) -> Problem {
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
fn with_album(problem: &Problem, test: impl Fn(&mut Worker, &mut Album) + Sync) {
    let (catalogue, library) = (Catalogue::new(problem), Library::new(usize::MAX));
    let mut no_fits = NoFits::new(&catalogue, &library, Clock::start(Duration::from_secs(3600), &|| false));
    let demand: Vec<usize> = catalogue.kinds.iter().map(|kind| kind.quantity).collect();
    let packing = by_falling_area(&mut no_fits, &demand);
    let (berths, _) = narrowed(&catalogue, &packing).unwrap();
    let album = Album::new(&catalogue, &berths, &demand, packing.nests.into_iter());
    let (penalty, settings) = (Penalty::new(&catalogue), Settings { max_moves: Some(u64::MAX), ..Settings::default() });
    let mut crew = Crew::new(vec![no_fits], &penalty, &settings);
    crew.round(1.0, &mut [album], |worker, album| test(worker, album));
}

/// On the true shapes, with the order's rotations, spacing and margin.
fn assert_valid(album: &Album, nest: Nest) {
    let solution = Packing { nests: vec![nest] }.solution(album.catalogue, &album.wants.counts);
    verify(album.catalogue.problem, &solution).unwrap();
}

#[test]
fn a_half_stays_valid_at_each_side_that_it_may_lie_at() {
    for (rotations, mirror) in [(&QUARTERS[..], false), (&QUARTERS, true), (&[0.0, 180.0], false), (&[0.0], true)] {
        with_album(&order(rotations, mirror), |_, album| {
            let (mut halves, berth) = (Halves::new(album), &album.berths[WHOLE]);
            album.page(WHOLE).iter().for_each(|pattern| halves.cut(album, &pattern.nest, berth.within));
            let spans = [berth.within.height(), berth.within.width()];
            for side in 0..4 {
                let allowed = halves.of_span(spans[usize::from(side % 2)]).iter().filter(|half| half.may_lie_at(side));
                assert_ne!(allowed.clone().count(), 0);
                for half in allowed {
                    let pieces: Vec<_> = halves.laid(album.catalogue, half, berth.within, side).collect();
                    assert_eq!(pieces.len(), halves.kinds(half).len());
                    assert_valid(album, Nest { room: berth.room, pieces });
                }
            }
        });
    }
}

#[test]
fn splices_give_valid_nests_that_hold_more_than_those_they_came_from() {
    with_album(&order(&QUARTERS, false), |worker, album| {
        let area = |nest: &Nest| nest.area(album.catalogue);
        let before = album.page(WHOLE).iter().map(|pattern| area(&pattern.nest)).fold(0.0, f64::max);
        let (mut splicer, mut after) = (Splicer::new(album, usize::MAX), 0.0_f64);
        while !worker.is_spent() {
            worker.moves += 1;
            if let Some(new) = splicer.step(worker, album) {
                after = after.max(new.pattern.nest.area(album.catalogue));
                assert_valid(album, new.pattern.nest.clone());
                album.extend(std::iter::once(new));
            }
        }
        assert!(after > before, "{after} against {before}");
    });
}

#[test]
fn a_splicer_stops_cutting_at_its_memory_limit() {
    with_album(&order(&QUARTERS, true), |worker, album| {
        let [few, all] = [1, usize::MAX].map(|most_bytes| {
            let mut splicer = Splicer::new(album, most_bytes);
            while !splicer.uncut.is_empty() {
                splicer.step(worker, album);
            }
            splicer.halves.bytes()
        });
        assert!(0 < few && few < all, "{few} and {all}");
    });
}
