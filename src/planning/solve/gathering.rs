//! Keeps each order's parts on few plates. Equal parts of different orders trade places, which moves no cut.

use std::collections::{BTreeMap, HashMap, HashSet};

use uuid::Uuid;

use crate::nesting::Layout;
use crate::planning::Item;
use crate::planning::layout::verify::distinct_layouts;

/// The part of a placement that waits to be dealt again.
const VACANT: usize = usize::MAX;

/// For each order, the indices of the layouts that have parts of it.
type PlatesByOrder = HashMap<Uuid, HashSet<usize>>;

/// The placements name `items` by their indices. Repeated patterns stay as they are, since each would become several.
pub(super) fn gather_orders(layouts: &mut Vec<Layout>, items: &[Item]) {
    let classes = equal_parts(items);
    if classes.is_empty() {
        return;
    }

    let mut dealt = layouts.clone();
    let vacancies = vacate(&mut dealt, &classes);
    let mut plates = plates_by_order(&dealt, items);
    vacancies.into_iter().for_each(|class| class.deal(&mut dealt, &mut plates, items));

    let spread = |plates: PlatesByOrder| plates.values().map(HashSet::len).sum::<usize>();
    if spread(plates) < spread(plates_by_order(layouts, items)) {
        *layouts = dealt;
    }
}

fn owner(item: &Item) -> Option<Uuid> {
    item.source.as_ref().map(|source| source.order_id)
}

/// The sets of items that may lie in each other's places, and that are not all of one order.
fn equal_parts(items: &[Item]) -> Vec<Vec<usize>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for (index, item) in items.iter().enumerate().filter(|(_, item)| item.source.is_some()) {
        let is_equal = |other: &Item| {
            (&other.shape, &other.rotations, other.mirror, other.rolling, other.common_line)
                == (&item.shape, &item.rotations, item.mirror, item.rolling, item.common_line)
        };
        match classes.iter_mut().find(|class| is_equal(&items[class[0]])) {
            Some(class) => class.push(index),
            None => classes.push(vec![index]),
        }
    }
    classes.retain(|class| class.iter().any(|&index| owner(&items[index]) != owner(&items[class[0]])));
    classes
}

fn plates_by_order(layouts: &[Layout], items: &[Item]) -> PlatesByOrder {
    let mut plates = PlatesByOrder::new();
    for (index, layout) in layouts.iter().enumerate() {
        for order in layout.placements.iter().filter_map(|placement| owner(items.get(placement.part)?)) {
            plates.entry(order).or_default().insert(index);
        }
    }
    plates
}

/// The places that the items of one class had.
#[derive(Clone, Default)]
struct Vacancies {
    /// By item.
    copies: BTreeMap<usize, usize>,
    /// Indices into the placements, by the layouts' indices.
    places: BTreeMap<usize, Vec<usize>>,
}

/// Takes the classes' parts off the patterns that are cut only once.
fn vacate(layouts: &mut [Layout], classes: &[Vec<usize>]) -> Vec<Vacancies> {
    let members = classes.iter().zip(0..).flat_map(|(class, index)| class.iter().map(move |&item| (item, index)));
    let class_of: HashMap<usize, usize> = members.collect();

    let (firsts, pattern_of) = distinct_layouts(layouts);
    let mut repeats = vec![0; firsts.len()];
    pattern_of.iter().for_each(|&pattern| repeats[pattern] += 1);

    let mut vacancies = vec![Vacancies::default(); classes.len()];
    for (index, layout) in layouts.iter_mut().enumerate().filter(|(index, _)| repeats[pattern_of[*index]] == 1) {
        for (place, placement) in layout.placements.iter_mut().enumerate() {
            let Some(&class) = class_of.get(&placement.part) else { continue };
            *vacancies[class].copies.entry(placement.part).or_default() += 1;
            vacancies[class].places.entry(index).or_default().push(place);
            placement.part = VACANT;
        }
    }
    vacancies
}

impl Vacancies {
    /// The items with the most copies go first, each to the plates that its order is on anyway, and else to the plate
    /// that it fills best.
    fn deal(mut self, layouts: &mut [Layout], plates: &mut PlatesByOrder, items: &[Item]) {
        let mut copies: Vec<(usize, usize)> = self.copies.into_iter().collect();
        copies.sort_by_key(|&(_, count)| std::cmp::Reverse(count));

        for (item, mut left) in copies {
            let own_plates = plates.entry(owner(&items[item]).unwrap_or_default()).or_default();
            while left > 0 {
                let open = self.places.iter_mut().filter(|(_, places)| !places.is_empty());
                let best = open.min_by_key(|(index, places)| {
                    (!own_plates.contains(index), places.len() < left, places.len().abs_diff(left))
                });
                let Some((&index, places)) = best else { return };
                for place in places.drain(..left.min(places.len())) {
                    layouts[index].placements[place].part = item;
                    left -= 1;
                }
                own_plates.insert(index);
            }
        }
    }
}
