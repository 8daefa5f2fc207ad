//! What work on the floor is worth in steel, where the order does not say.

use crate::nesting::model::problem::Problem;

/// A default charge, in mm² of plate.
struct UsualCharge {
    area: f64,
    /// Of the largest plate. It keeps the charge in proportion on plates far smaller than a shop's.
    most_share: f64,
}

const LOAD: UsualCharge = UsualCharge { area: 200_000.0, most_share: 0.02 };
const PROGRAM: UsualCharge = UsualCharge { area: 200_000.0, most_share: 0.25 };
const LEFTOVER: UsualCharge = UsualCharge { area: 100_000.0, most_share: 0.02 };
const CROP_STEP: UsualCharge = UsualCharge { area: 12_000.0, most_share: 0.005 };

impl Problem {
    pub(crate) fn tariff(&self) -> Tariff {
        let largest = self.plates.iter().map(|plate| plate.shape.area()).fold(0.0, f64::max);
        let usual = |charge: UsualCharge| charge.area.min(charge.most_share * largest);
        Tariff {
            load: self.charges.load.unwrap_or(usual(LOAD)),
            program: self.charges.program.unwrap_or(usual(PROGRAM)),
            leftover: self.charges.leftover.unwrap_or(usual(LEFTOVER)),
            crop_step: usual(CROP_STEP),
        }
    }
}

/// The problem's charges, with their defaults filled in.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tariff {
    pub load: f64,
    pub program: f64,
    pub leftover: f64,
    /// For each step in a crop line.
    pub crop_step: f64,
}
