use super::Splicer;
use super::halves::Halves;
use crate::nesting::exchange::fixtures::{QUARTERS, WHOLE, assert_valid, order, with_album};
use crate::nesting::packing::Nest;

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
