//! Keeps each order's parts on few plates. Equal parts of different orders trade places, which moves no cut.

use std::collections::{BTreeMap, HashMap, HashSet};

use uuid::Uuid;

use super::{Group, Item, Layout};

/// For each order, the indices of the layouts that have parts of it.
type Homes = HashMap<Uuid, HashSet<usize>>;

impl Group {
    /// Repeated patterns stay as they are, since each would become several.
    pub(crate) fn gather_orders(&mut self, items: &[Item]) {
        let classes = equal_parts(items);
        let density = self.layouts.first().map(|layout| layout.plate.density);
        if classes.is_empty() || self.layouts.iter().any(|layout| Some(layout.plate.density) != density) {
            return;
        }

        let lone: HashSet<usize> =
            self.patterns().iter().filter(|all| all.len() == 1).map(|all| all[0].pattern).collect();
        let owners: HashMap<&str, Uuid> = items.iter().filter_map(|item| Some((&*item.id, owner(item)?))).collect();
        let mut dealt = self.layouts.clone();
        let places = vacate(&mut dealt, &classes, &lone);
        let mut known = homes(&dealt, &owners);
        places.into_iter().for_each(|class| class.deal(&mut dealt, &mut known, &owners));

        let spread = |homes: Homes| homes.values().map(HashSet::len).sum::<usize>();
        if spread(known) < spread(homes(&self.layouts, &owners)) {
            self.layouts = dealt;
        }
    }
}

fn owner(item: &Item) -> Option<Uuid> {
    item.source.as_ref().map(|source| source.order_id)
}

/// The sets of items that may lie in each other's places, and that are not all of one order.
fn equal_parts(items: &[Item]) -> Vec<Vec<&Item>> {
    let mut classes: Vec<Vec<&Item>> = Vec::new();
    for item in items.iter().filter(|item| item.source.is_some()) {
        let is_equal = |other: &Item| {
            (&other.shape, &other.rotations, other.mirror) == (&item.shape, &item.rotations, item.mirror)
        };
        match classes.iter_mut().find(|class| is_equal(class[0])) {
            Some(class) => class.push(item),
            None => classes.push(vec![item]),
        }
    }
    classes.retain(|class| class.iter().any(|item| owner(item) != owner(class[0])));
    classes
}

fn homes(layouts: &[Layout], owners: &HashMap<&str, Uuid>) -> Homes {
    let mut homes = Homes::new();
    for (index, layout) in layouts.iter().enumerate() {
        for order in layout.placements.iter().filter_map(|placement| owners.get(&*placement.item_id)) {
            homes.entry(*order).or_default().insert(index);
        }
    }
    homes
}

/// The places that the items of one class had.
#[derive(Clone, Default)]
struct Vacancies<'a> {
    copies: BTreeMap<&'a str, usize>,
    /// Indices into the placements, by the layouts' indices.
    places: BTreeMap<usize, Vec<usize>>,
}

/// Takes the names off the classes' parts on the `lone` patterns.
fn vacate<'a>(layouts: &mut [Layout], classes: &[Vec<&'a Item>], lone: &HashSet<usize>) -> Vec<Vacancies<'a>> {
    let members = classes.iter().zip(0..).flat_map(|(class, index)| class.iter().map(move |&item| (&*item.id, index)));
    let class_of: HashMap<&'a str, usize> = members.collect();

    let mut vacancies = vec![Vacancies::default(); classes.len()];
    for (index, layout) in layouts.iter_mut().enumerate().filter(|(_, layout)| lone.contains(&layout.pattern)) {
        for (place, placement) in layout.placements.iter_mut().enumerate() {
            let Some((&id, &class)) = class_of.get_key_value(&*placement.item_id) else { continue };
            *vacancies[class].copies.entry(id).or_default() += 1;
            vacancies[class].places.entry(index).or_default().push(place);
            placement.item_id.clear();
        }
    }
    vacancies
}

impl Vacancies<'_> {
    /// The items with the most copies go first, each to the plates that its order is on anyway, and else to the plate
    /// that it fills best.
    fn deal(mut self, layouts: &mut [Layout], homes: &mut Homes, owners: &HashMap<&str, Uuid>) {
        let mut copies: Vec<(&str, usize)> = self.copies.into_iter().collect();
        copies.sort_by_key(|&(_, count)| std::cmp::Reverse(count));

        for (id, mut left) in copies {
            let home = homes.entry(owners[id]).or_default();
            while left > 0 {
                let open = self.places.iter_mut().filter(|(_, places)| !places.is_empty());
                let best = open.min_by_key(|(index, places)| {
                    (!home.contains(index), places.len() < left, places.len().abs_diff(left))
                });
                let Some((&index, places)) = best else { return };
                for place in places.drain(..left.min(places.len())) {
                    layouts[index].placements[place].item_id = id.to_owned();
                    left -= 1;
                }
                home.insert(index);
            }
        }
    }
}
