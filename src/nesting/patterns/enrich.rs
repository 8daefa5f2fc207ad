//! Improves a pattern by a run of trades.

use super::builder::Wants;
use crate::nesting::crew::Worker;
use crate::nesting::packing::Nest;
use crate::nesting::trade::{Market, trade};
use crate::nesting::tuning::patterns::{PRICE_BLUR, TRADES_A_RUN};

/// `nest`, and each nest that came of it.
pub fn enrich(worker: &mut Worker, mut nest: Nest, wants: &Wants) -> Vec<Nest> {
    let catalogue = worker.no_fits.catalogue;
    let (prices, mut found) = (wants.blurred(&mut worker.random, PRICE_BLUR), vec![nest.clone()]);
    for _ in 0..TRADES_A_RUN {
        let market = Market { on_offer: &wants.beyond(catalogue, &nest), prices: &prices };
        if let Some(traded) = trade(worker, &nest, catalogue.rooms[nest.room].inner, market) {
            nest = if traded.is_fair { traded.nest.clone() } else { nest };
            found.push(traded.nest);
        }
        if worker.is_spent() {
            break;
        }
    }
    found
}
