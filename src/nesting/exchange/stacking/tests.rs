use fearless_simd::dispatch;
use rand::RngExt;

use super::barriers::Barriers;
use super::grid::{Grid, Laid};
use super::{Wish, Yard};
use crate::geometry::{Point, Ring, Shape};
use crate::nesting::exchange::fixtures::{QUARTERS, WHOLE, assert_valid, order, with_album};
use crate::nesting::no_fits::single;
use crate::nesting::{Part, Plate, Problem, Rotations};

/// A frame that is open at the top, a block of which two fill it, and a bar. Together they fill a plate with no waste.
fn jigsaw() -> Problem {
    let outlines: [&[(f64, f64)]; 3] = [
        &[(0.0, 0.0), (21.0, 0.0), (21.0, 14.0), (15.0, 14.0), (15.0, 5.0), (3.0, 5.0), (3.0, 14.0), (0.0, 14.0)],
        &[(0.0, 0.0), (6.0, 0.0), (6.0, 9.0), (0.0, 9.0)],
        &[(0.0, 0.0), (21.0, 0.0), (21.0, 3.0), (0.0, 3.0)],
    ];
    let part = |outline: &[(f64, f64)]| Part {
        shape: Shape::new(Ring::polygon(outline.iter().map(|&(x, y)| Point::new(x, y))), Vec::new()).unwrap(),
        quantity: 3,
        rotations: Rotations::Listed(vec![0.0]),
        mirror: false,
    };
    let plates = vec![Plate { shape: Shape::rectangle(21.0, 17.0), quantity: None, cost: 1.0 }];
    Problem { parts: outlines.map(part).to_vec(), plates, spacing: 0.0, margin: 0.0, part_in_part: true }
}

#[test]
fn the_first_clear_step_agrees_with_the_nfps() {
    with_album(&order(&QUARTERS, true), |worker, album| {
        for swapped in [false, true] {
            let (grid, within) = (Grid::new(album.catalogue, 0, swapped), album.berths[WHOLE].within);
            let mut barriers = Barriers::new(&grid);
            let play = grid.play.x * grid.cell.x + grid.play.y * grid.cell.y;
            for _ in 0..30 {
                let mut any = || Laid {
                    tile: worker.random.random_range(0..grid.tiles.len() as u8),
                    row: worker.random.random_range(0..32),
                    step: worker.random.random_range(0..80),
                };
                let (fixed, tile) = ([any(), any(), any()], any().tile);
                fixed.iter().for_each(|laid| barriers.prepare(&mut worker.no_fits, &grid, laid.tile.into()));
                let level = worker.no_fits.level;
                let steps: [u8; 64] =
                    dispatch!(level, simd => barriers.first_clear(simd, tile.into(), &fixed, u64::MAX, 110).into());
                let mut depth = |row: u8, step: u8| {
                    let moving = grid.piece(Laid { tile, row, step }, within);
                    let depths = fixed.map(|laid| {
                        let fixed = grid.piece(laid, within);
                        let pair = worker.no_fits.pair(moving.variant, fixed.variant);
                        dispatch!(level, simd => pair.region.depth(simd, pair.inward(single(moving.at - fixed.at))))
                    });
                    f64::from(depths.into_iter().fold(0.0, f32::max))
                };
                for (row, first) in (0..).zip(steps) {
                    assert!(first == 110 || depth(row, first) <= play);
                    assert!((0..first).all(|step| depth(row, step) > 0.0));
                }
            }
        }
    });
}

#[test]
fn round_sizes_keep_their_exact_fits_in_both_directions() {
    with_album(&jigsaw(), |worker, album| {
        let prices: Vec<f64> = album.catalogue.kinds.iter().map(|kind| kind.area / (21.0 * 17.0)).collect();
        let wish =
            Wish { counts: &[1, 1, 2], prices: &prices, least_worth: 0.99, models: &[], width: 20, alike: 3, count: 5 };
        let mut yard = Yard::new(album.catalogue, usize::MAX);
        while yard.grids.len() < 2 {
            let nests = yard.stack(worker, &album.berths[WHOLE], &wish, &|_| Some(0.0));
            assert_eq!(nests.iter().map(|(nest, _)| nest.pieces.len()).collect::<Vec<_>>(), [4]);
            assert_valid(album, nests[0].0.clone());
        }
        assert!(yard.stack(worker, &album.berths[WHOLE], &wish, &|_| None).is_empty());
    });
}

#[test]
fn a_yard_drops_its_grids_at_its_memory_limit() {
    with_album(&jigsaw(), |worker, album| {
        let wish =
            Wish { counts: &[1, 1, 1], prices: &[0.3; 3], least_worth: 0.5, models: &[], width: 5, alike: 1, count: 1 };
        let kept = [1, usize::MAX].map(|most_bytes| {
            let mut yard = Yard::new(album.catalogue, most_bytes);
            (0..20).for_each(|_| drop(yard.stack(worker, &album.berths[WHOLE], &wish, &|_| Some(0.0))));
            yard.grids.len()
        });
        assert_eq!(kept, [1, 2]);
    });
}
