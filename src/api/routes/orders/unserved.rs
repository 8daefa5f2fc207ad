//! Warns of a pool order's parts that no steel can serve today. They would wait in the pool for ever.

use std::collections::HashMap;

use crate::messages::message;
use crate::planning::{Equivalents, Grade, Item, Need, Order, Plate, Size, StockedSize, Warning, is_same_customer};
use crate::store::{Result, Store};

/// The steel that a job of the pool could offer the order.
pub(super) struct Supply<'a> {
    pub store: &'a Store,
    pub catalogue: &'a [Plate],
    pub equivalents: &'a Equivalents,
}

impl Supply<'_> {
    /// One warning for each grade that has no steel, and one for each part that is larger than all the steel of its grade.
    pub(super) async fn warnings(&self, order: &Order) -> Result<Vec<Warning>> {
        let mut stock: HashMap<(u64, String), Vec<StockedSize>> = HashMap::new();
        let mut warnings = Vec::new();
        for item in &order.items {
            let grade = &item.grade;
            let key = (grade.thickness.to_bits(), grade.material_key());
            let is_first_of_grade = !stock.contains_key(&key);
            if is_first_of_grade {
                stock.insert(key.clone(), self.store.stocked_sizes(grade).await?);
            }

            let sizes = [usable(&stock[&key], item, order), self.to_buy(grade, order)].concat();
            let pointer = format!("/items/{}", item.entry);
            if sizes.is_empty() {
                let warning = Warning::new(pointer, "no_steel", message!(pool_has_no_steel, grade));
                warnings.extend(is_first_of_grade.then_some(warning));
            } else if !may_fit(item, &sizes) {
                warnings.push(Warning::new(pointer, "too_large", message!(pool_fits_no_steel, id = item.id, grade)));
            }
        }
        Ok(warnings)
    }

    /// The sizes that the order or the catalogue names.
    fn to_buy(&self, grade: &Grade, order: &Order) -> Vec<Size> {
        let plates = order.plates.iter().chain(self.catalogue);
        plates
            .filter(|plate| self.equivalents.are_same(&plate.grade, grade))
            .map(|plate| Size::of(&plate.shape))
            .collect()
    }
}

/// The shop's own steel, and that of the item's customer.
fn usable(stock: &[StockedSize], item: &Item, order: &Order) -> Vec<Size> {
    let customer = item.owner.customer.as_deref().or(order.terms.customer.as_deref());
    let is_usable = move |it: &&StockedSize| it.owner.is_none() || is_same_customer(it.owner.as_deref(), customer);
    stock.iter().filter(is_usable).map(|stocked| stocked.size).collect()
}

/// The margin is not known until a job brings its machine, so none is asked for.
fn may_fit(item: &Item, sizes: &[Size]) -> bool {
    let need = Need::of(item, 0.0);
    sizes.iter().any(|&size| need.is_met_by(size) || need.is_met_by(size.turned()))
}
