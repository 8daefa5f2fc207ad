//! Builds a packing's last plates anew at random: on other plates, in another sequence, and under a lower ceiling.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::incumbent::Incumbent;
use super::threads::Threads;
use crate::nesting::construct::Placer;
use crate::nesting::model::{Layout, Packing, Rank, Score, TIGHT_FILL};
use crate::nesting::separate::Worker;
use crate::nesting::stack::Stacker;

const MOST_ATTEMPTS: usize = 2000;
/// A plate of more pieces owes its density to lattices, and takes too long to build without.
const MOST_PIECES: usize = 500;
/// The ceilings that are tried divide the plate's height into so many parts.
const CEILINGS: usize = 8;
/// The share of attempts that have no ceiling, and of plates that are drawn among those that may hold all the rest.
const WHOLE_PLATE: f64 = 0.3;
const ENDING: f64 = 0.8;

struct Rebuilt {
    packing: Packing,
    score: Score,
    /// Its new plates, each with its ceiling. One of each family is enough to start from.
    family: Vec<(usize, usize)>,
}

/// Up to `count` of different families, the best first, found in `share` of the budget.
pub fn best_rebuilds(
    threads: &mut Threads,
    incumbent: &Incumbent,
    stacker: &Stacker,
    share: f64,
    count: usize,
) -> Vec<Packing> {
    let (model, until) = (incumbent.packing(), threads.progress() + share);
    if incumbent.scorer.emptiest(&model).is_some_and(|emptiest| model.layouts[emptiest].pieces.len() > MOST_PIECES) {
        return Vec::new();
    }

    let (mut best, mut attempts) = (Vec::<Rebuilt>::new(), threads.states(|_| 0));

    while threads.progress() < until && !threads.is_spent() && attempts[0] < MOST_ATTEMPTS {
        let found = threads.round(until - threads.progress(), &mut attempts, |worker, attempts| {
            let mut found = Vec::new();
            while !worker.is_spent() && *attempts < MOST_ATTEMPTS {
                found.extend(rebuilt(worker, stacker, &model, incumbent.demand));
                *attempts += 1;
            }
            found
        });

        best.extend(found.into_iter().flatten());
        best.sort_by(|a, b| a.score.compare(&b.score));
        let mut families = rustc_hash::FxHashSet::default();
        best.retain(|rebuilt| families.len() < count.max(1) && families.insert(rebuilt.family.clone()));
    }

    best.first().inspect(|rebuilt| incumbent.offer(&rebuilt.packing));
    best.into_iter().map(|rebuilt| rebuilt.packing).collect()
}

/// `None` if the due parts that it took off do not all find a place again.
fn rebuilt(worker: &mut Worker, stacker: &Stacker, model: &Packing, demand: &[usize]) -> Option<Rebuilt> {
    worker.count_moves(1);
    let (instance, mut packing, mut family) = (worker.instance(), ruined(worker, model), Vec::new());
    let most_layouts = model.layouts.len() + 2;

    while !packing.holds(instance, demand) && packing.layouts.len() < most_layouts {
        let area = instance.area_of(&packing.waiting(instance, demand));
        let Some(plate) = random_plate(worker, &packing, area) else { break };

        let lowest = (CEILINGS as f64 * area / (TIGHT_FILL * instance.plates[plate].area)).ceil() as usize;
        let is_whole = lowest >= CEILINGS || worker.random.random_bool(WHOLE_PLATE);
        let ceiling = if is_whole { CEILINGS } else { worker.random.random_range(lowest.max(1)..CEILINGS) };

        let layout =
            Some(filled(worker, stacker, &packing, plate, ceiling)).filter(|layout| !layout.pieces.is_empty())?;
        packing.layouts.push(layout);
        family.push((plate, ceiling));
    }

    let score = worker.scorer.score(&packing);
    (score.missing <= worker.scorer.score(model).missing * (1.0 - 1e-9)).then_some(Rebuilt { packing, score, family })
}

/// Without its emptiest layout, and perhaps some more, as far as a search can mind so many pieces.
fn ruined(worker: &mut Worker, model: &Packing) -> Packing {
    let (mut packing, most) = (model.clone(), worker.tuning().most_goal_pieces);
    let count =
        if model.pieces() <= most && worker.random.random() { usize::MAX } else { worker.random.random_range(1..=2) };

    for taken in 0..count.min(model.layouts.len()) {
        let emptiest = worker.scorer.emptiest(&packing).unwrap_or(0);
        if taken > 0 && model.pieces() - packing.pieces() + packing.layouts[emptiest].pieces.len() > most {
            break;
        }
        packing.layouts.remove(emptiest);
    }
    packing
}

fn random_plate(worker: &mut Worker, packing: &Packing, area: f64) -> Option<usize> {
    let (plates, spare) = (&worker.instance().plates, packing.spare_plates(worker.instance()));
    let on_hand: Vec<usize> = (0..plates.len()).filter(|&plate| spare[plate] > 0).collect();
    let endings: Vec<usize> = on_hand.iter().copied().filter(|&plate| plates[plate].area >= area).collect();

    let choices = if !endings.is_empty() && worker.random.random_bool(ENDING) { endings } else { on_hand };
    choices.choose(&mut worker.random).copied()
}

/// A plate with what `packing` lacks: the due parts, and then those that are due later. What finds no room under the
/// ceiling goes above it.
fn filled(worker: &mut Worker, stacker: &Stacker, packing: &Packing, plate: usize, ceiling: usize) -> Layout {
    let (instance, mut layout) = (worker.instance(), Layout::empty(plate));
    let (inner, mut lowered) = (instance.plates[plate].inner, instance.plates[plate].inner);
    lowered.max.y -= inner.height() * (CEILINGS - ceiling) as f64 / CEILINGS as f64;
    let spaces = if ceiling < CEILINGS { &[lowered, inner][..] } else { &[inner] };

    let mut placed = packing.counts(instance);
    if worker.random.random_bool(instance.tuning.stacked_starts) {
        let mut stacker = stacker.blurred(&mut worker.random);
        layout = stacker.fill(plate, lowered, packing.waiting(instance, &worker.scorer.searched_copies()));
        worker.count_moves(stacker.take_moves());
        layout.pieces.iter().for_each(|piece| placed[piece.kind(instance)] += 1);
    }

    let (sequence, edge_bias) = (sequence(worker), worker.random.random());
    for &last_rank in worker.scorer.searched_ranks() {
        let wanted = instance.copies_while(|rank| rank <= last_rank);
        for &within in spaces {
            let mut placer = Placer::new(&worker.no_fits, layout, within);
            for &kind in &sequence {
                let lacking = wanted[kind].saturating_sub(placed[kind]);
                let count = placer.place_copies(&mut worker.no_fits, kind, lacking, edge_bias);
                placed[kind] += count;
                worker.count_moves(count);
            }
            layout = placer.finish();
        }
        if layout.pieces.is_empty() && matches!(last_rank, Rank::Due(_)) {
            break;
        }
    }
    layout
}

/// The kinds by falling size, which is a random blend of area and length.
fn sequence(worker: &mut Worker) -> Vec<usize> {
    let (instance, random) = (worker.instance(), &mut worker.random);
    let (length_power, blur) = (3.0 * random.random::<f64>(), instance.tuning.sequence_blur * random.random::<f64>());

    let mut kinds: Vec<usize> = (0..instance.kinds.len()).collect();
    kinds.sort_by_cached_key(|&kind| {
        let form = &instance.forms[instance.kinds[kind].form];
        let size = form.filled_area * form.rings[0].bounds().longer_side().powf(length_power);
        std::cmp::Reverse((size * (1.0 + blur * random.random::<f64>())).to_bits())
    });
    kinds
}
