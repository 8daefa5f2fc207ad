//! The stacks that wait to be grown, by the share of the plate that they take. Only those of one band compete.

use super::grid::Laid;
use crate::nesting::tuning::stacking::BANDS;

/// Many offers repeat a better one, so this many are kept for each stack that is wanted.
const SPARE_OFFERS: usize = 3;

/// One more tile on a stack.
#[derive(Clone, Copy, Default)]
pub struct Offer {
    /// Less is better.
    pub loss: i32,
    pub stack: u32,
    pub laid: Laid,
}

pub struct Bands {
    offers: Vec<Vec<Offer>>,
    /// By band: the loss that an offer must stay under.
    bars: Vec<i32>,
    kept: usize,
}

impl Bands {
    pub fn new(width: usize) -> Self {
        Self { offers: vec![Vec::new(); BANDS], bars: vec![i32::MAX; BANDS], kept: SPARE_OFFERS * width }
    }

    /// An offer beyond the last band is dropped.
    #[inline(always)]
    pub fn offer(&mut self, band: usize, offer: Offer) {
        if self.bars.get(band).is_some_and(|&bar| offer.loss < bar) {
            self.keep(band, offer);
        }
    }

    fn keep(&mut self, band: usize, offer: Offer) {
        let offers = &mut self.offers[band];
        offers.push(offer);
        if offers.len() > 2 * self.kept {
            self.bars[band] = offers.select_nth_unstable_by_key(self.kept, |offer| offer.loss).1.loss;
            offers.truncate(self.kept);
        }
    }

    /// The best first.
    pub fn take(&mut self, band: usize) -> Vec<Offer> {
        let mut offers = std::mem::take(&mut self.offers[band]);
        offers.sort_unstable_by_key(|offer| offer.loss);
        offers
    }
}
