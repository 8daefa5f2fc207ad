//! Sets a goal that is a little better than a packing: the same pieces on less plate, or one piece more.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use crate::geometry::Point;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Field, Spot, force_in, relocate};
use crate::nesting::packing::{Nest, Packing, Piece};
use crate::nesting::tuning::goals::MOST_PIECES;

/// Spare plates that one goal may bring in.
const MOST_SPARES: usize = 3;
/// How much fuller than the fullest plate so far cheaper plates may have to be.
const HOPE: f64 = 0.08;

/// Pieces that overlap, and would be a better packing if they did not.
pub struct Goal {
    pub field: Field,
    /// The nests that take no part.
    pub others: Vec<Nest>,
    /// The field's nests as they were.
    pub before: Vec<Nest>,
    /// The used width of the field's first sheet before it was narrowed, if it was.
    pub narrowed_from: Option<f64>,
}

/// The emptiest plate, made narrower by `step`. Spare leftovers come in to help a new plate.
pub fn narrower(worker: &mut Worker, packing: &Packing, step: f64) -> Option<Goal> {
    let catalogue = worker.no_fits.catalogue;
    let mut goal = around(worker, packing, packing.emptiest(catalogue)?);
    let width = goal.field.nest(0).width(catalogue);
    if !catalogue.rooms[goal.field.sheets[0].room].is_free() {
        let spares = spare_rooms(catalogue, packing).filter(|&room| catalogue.rooms[room].is_free());
        for &room in spares.collect::<Vec<usize>>().sample(&mut worker.random, MOST_SPARES) {
            goal.field.add_sheet(catalogue, room);
        }
    }
    goal.field.sheets[0].within.max.x = width - step;
    let seam = worker.random.random::<f64>() * width;
    settle(worker, &mut goal.field, 0, |at| if at.x > seam { at - Point::new(step, 0.0) } else { at })?;
    Some(Goal { narrowed_from: Some(width), ..goal })
}

/// One or two plates, changed for none, one or two that cost less.
pub fn cheaper(worker: &mut Worker, packing: &Packing) -> Option<Goal> {
    let (catalogue, rooms) = (worker.no_fits.catalogue, &worker.no_fits.catalogue.rooms);
    let any = worker.random.random_range(0..packing.nests.len().max(1));
    let first = packing.emptiest(catalogue).map(|emptiest| if worker.random.random() { emptiest } else { any })?;
    let mut goal = around(worker, packing, first);
    let field = &mut goal.field;
    let held: f64 = field.spots.iter().map(|spot| catalogue.kind_of(spot.piece.variant).area).sum();
    let fullest = packing.nests.iter().map(|nest| nest.area(catalogue) / rooms[nest.room].area).fold(0.5, f64::max);
    let least_area = held / (fullest + HOPE).min(1.0 + 1e-9);
    let whole: f64 = field.sheets.iter().map(|sheet| rooms[sheet.room].area).sum();
    let price = |chosen: &[usize]| {
        let rooms = || chosen.iter().map(|&room| &rooms[room]);
        (rooms().map(|room| room.plate.cost).sum::<f64>(), rooms().map(|room| room.area).sum::<f64>())
    };
    let (spare, spares) = (packing.spare_plates(catalogue), spare_rooms(catalogue, packing).collect::<Vec<usize>>());
    let (given_up, taken) = (0..50).find_map(|_| {
        let given_up = worker.random.random_range(1..=field.sheets.len().min(2));
        let count = worker.random.random_range(0..=2);
        let taken: Vec<usize> = (0..count).filter_map(|_| spares.choose(&mut worker.random).copied()).collect();
        let old = price(&field.sheets[..given_up].iter().map(|sheet| sheet.room).collect::<Vec<usize>>());
        let new = price(&taken);
        let saves = new.0 < old.0 * (1.0 - 1e-9) || (new.0 == 0.0 && new.1 < old.1 && packing.is_free(catalogue));
        let on_hand = !matches!(taken[..], [a, b] if a == b && spare[a] < 2);
        (saves && on_hand && whole - old.1 + new.1 >= least_area).then_some((given_up, taken))
    })?;
    taken.iter().skip(1).for_each(|&room| _ = field.add_sheet(catalogue, room));
    (0..given_up).for_each(|sheet| field.close(sheet));
    if let Some(&room) = taken.first() {
        (field.sheets[0].room, field.sheets[0].within) = (room, rooms[room].inner);
    }
    (0..given_up).try_for_each(|sheet| settle(worker, field, sheet, |at| at))?;
    Some(goal)
}

/// One more of a kind that is short, at times in place of a smaller piece.
pub fn fuller(worker: &mut Worker, packing: &Packing, kind: usize) -> Option<Goal> {
    let catalogue = worker.no_fits.catalogue;
    let (mut packing, first) = (packing.clone(), worker.random.random_range(0..packing.nests.len().max(1)));
    if let Some(nest) = packing.nests.get_mut(first).filter(|_| worker.random.random()) {
        let victim = worker.random.random_range(0..nest.pieces.len());
        if catalogue.kind_of(nest.pieces[victim].variant).area < catalogue.kinds[kind].area {
            nest.pieces.swap_remove(victim);
        }
    }
    let mut goal = around(worker, &packing, first);
    for &room in spare_rooms(catalogue, &packing).collect::<Vec<usize>>().sample(&mut worker.random, MOST_SPARES) {
        goal.field.add_sheet(catalogue, room);
    }
    goal.field.sheets.first()?;
    let piece = Piece { variant: catalogue.kinds[kind].variants.start, at: Point::default() };
    force_in(worker, &mut goal.field, piece).map(|()| goal)
}

fn spare_rooms(catalogue: &Catalogue, packing: &Packing) -> impl Iterator<Item = usize> + use<> {
    packing.spare_plates(catalogue).into_iter().enumerate().filter(|&(_, spare)| spare > 0).map(|(room, _)| room)
}

/// A field of one nest and, as far as a search can mind so many pieces, others: the emptier ones by preference.
fn around(worker: &mut Worker, packing: &Packing, first: usize) -> Goal {
    let catalogue = worker.no_fits.catalogue;
    let mut nests: Vec<&Nest> = packing.nests.iter().collect();
    if let Some(last) = nests.len().checked_sub(1) {
        nests.swap(0, first.min(last));
        nests[1..].shuffle(&mut worker.random);
    }
    let mut count = nests.len();
    if nests.iter().map(|nest| nest.pieces.len()).sum::<usize>() > MOST_PIECES {
        // A repeated layout saves the shop a program, so the others go first.
        let mut blurred_fill = |nest: &Nest| {
            let repeats = packing.nests.iter().filter(|other| *other == nest).take(2).count() as f64;
            nest.area(catalogue) / catalogue.rooms[nest.room].area
                + 0.03 * repeats
                + 0.1 * worker.random.random::<f64>()
        };
        let sample = nests.len().min(60);
        nests[1..sample].sort_by_cached_key(|nest| blurred_fill(nest).to_bits());
        let totals = nests.iter().scan(0, |total, nest| Some(std::mem::replace(total, *total + nest.pieces.len())));
        count = totals.take_while(|&before| before < MOST_PIECES).count().max(2).min(nests.len());
    }
    let mut before: Vec<Nest> = nests.into_iter().cloned().collect();
    let others = before.split_off(count);
    Goal { field: Field::of(catalogue, &before), before, others, narrowed_from: None }
}

/// Shifts a sheet's pieces and keeps them within it. Those that no longer fit go elsewhere, if they can.
fn settle(worker: &mut Worker, field: &mut Field, sheet: usize, shift: impl Fn(Point) -> Point) -> Option<()> {
    let mut misfits = Vec::new();
    for index in field.sheets[sheet].members.clone().into_iter().map(|index| index as usize) {
        let piece = field.spots[index].piece;
        let spot = Spot { sheet, piece: Piece { at: shift(piece.at), ..piece } };
        if !field.put_within(worker.no_fits.catalogue, index, spot) {
            misfits.push(index);
        }
    }
    misfits.into_iter().all(|index| relocate(worker, field, index)).then_some(())
}
