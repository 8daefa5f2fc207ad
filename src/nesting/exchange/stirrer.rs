//! Forces the waiting pieces in, and separates all the plates as one field. That finds layouts that no trade would.

use super::album::Album;
use super::berths::Berthed;
use crate::geometry::Point;
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Field, Outcome, Separation, force_in, relaxed, salvage};
use crate::nesting::packing::{Packing, Piece};
use crate::nesting::tuning::exchange::{RECORDED_WORTH, STIRRING_PATIENCE};

pub struct Stirrer {
    field: Field,
    /// By sheet.
    berths: Vec<usize>,
    separation: Separation,
}

pub enum Stirred {
    /// The worker's round is over.
    Paused,
    Ended(Option<Packing>),
}

impl Stirrer {
    /// `None` if a waiting piece finds no plate that it fits.
    pub fn new(worker: &mut Worker, album: &Album, plates: &[Berthed]) -> Option<Self> {
        let mut field = Field::of(album.catalogue, plates.iter().map(|plate| &plate.pattern.nest));
        let berths: Vec<usize> = plates.iter().map(|plate| plate.berth).collect();
        field.sheets.iter_mut().zip(&berths).for_each(|(sheet, &berth)| sheet.within = album.berths[berth].within);
        for (kind, count) in album.catalogue.kinds.iter().zip(album.waiting(plates)) {
            let piece = Piece { variant: kind.variants.start, at: Point::default() };
            (0..count).try_for_each(|_| force_in(worker, &mut field, piece))?;
        }
        Some(Self { separation: Separation::new(&field), field, berths })
    }

    /// The good nests that it passes go to `met`, if they are new to the album.
    pub fn run(&mut self, worker: &mut Worker, album: &Album, met: &mut Vec<Berthed>) -> Stirred {
        let watch = |field: &Field| {
            for (sheet, &berth) in self.berths.iter().enumerate() {
                let found = salvage(
                    album.catalogue,
                    field,
                    sheet,
                    &album.wants.values,
                    RECORDED_WORTH * album.best_worths[berth],
                );
                met.extend(found.and_then(|(nest, _)| album.if_new(berth, nest)));
            }
        };
        let nests = match self.separation.run_watched(worker, &mut self.field, STIRRING_PATIENCE, watch) {
            Outcome::Paused => return Stirred::Paused,
            Outcome::Clear => Some(self.field.nests()),
            Outcome::Stuck(_) => {
                let used = self.field.sheets.iter().enumerate().filter(|(_, sheet)| !sheet.members.is_empty());
                used.map(|(index, sheet)| relaxed(worker, &self.field.nest(index), sheet.within)).collect()
            }
        };
        Stirred::Ended(nests.map(|nests| Packing { nests }))
    }
}
