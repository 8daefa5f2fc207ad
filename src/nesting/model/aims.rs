//! What a solve aims at, besides a valid plan.

use super::problem::Problem;

/// A default charge, in mm² of plate.
struct UsualCharge {
    area: f64,
    /// Of the largest plate. It keeps the charge in proportion on plates far smaller than a shop's.
    most_share: f64,
}

const LOAD: UsualCharge = UsualCharge { area: 200_000.0, most_share: 0.02 };
const PROGRAM: UsualCharge = UsualCharge { area: 200_000.0, most_share: 0.25 };
const LEFTOVER: UsualCharge = UsualCharge { area: 100_000.0, most_share: 0.02 };
const CROP_STEP: UsualCharge = UsualCharge { area: 20_000.0, most_share: 0.005 };

/// What the released [`Problem`] has no fields for.
#[derive(Clone, Debug)]
pub struct Aims {
    pub objective: Objective,
    pub charges: Charges,
    /// The sides of the least rectangle that a leftover holds.
    pub least_leftover: [f64; 2],
    /// By part. Those beyond the list are due.
    pub ranks: Vec<Rank>,
}

impl Aims {
    /// The published problem.
    pub const WIDTH: Self = Self {
        objective: Objective::Width,
        charges: Charges { load: None, program: None, leftover: None },
        least_leftover: [0.0; 2],
        ranks: Vec::new(),
    };

    pub fn rank(&self, part: usize) -> Rank {
        self.ranks.get(part).copied().unwrap_or_default()
    }

    pub(super) fn tariff(&self, problem: &Problem) -> Tariff {
        let largest = problem.plates.iter().map(|plate| plate.shape.area()).fold(0.0, f64::max);
        let usual = |charge: UsualCharge| charge.area.min(charge.most_share * largest);
        Tariff {
            load: self.charges.load.unwrap_or(usual(LOAD)),
            program: self.charges.program.unwrap_or(usual(PROGRAM)),
            leftover: self.charges.leftover.unwrap_or(usual(LEFTOVER)),
            crop_step: usual(CROP_STEP),
        }
    }
}

/// The [`Charges`] with their defaults filled in.
#[derive(Clone, Copy, Default)]
pub(super) struct Tariff {
    pub load: f64,
    pub program: f64,
    pub leftover: f64,
    /// For each step in a crop line.
    pub crop_step: f64,
}

/// What `auto` makes least, once every part is placed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// The steel used up: the plates taken, less what the kept leftovers are worth, plus the [`Charges`].
    #[default]
    Steel,
    /// The cost of the new plates, and then the used width of the emptiest.
    Width,
}

/// What work on the floor is worth, in mm² of plate. `None` is a default that suits a plate shop.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Charges {
    /// For each plate that is laid on the table.
    pub load: Option<f64>,
    /// For each distinct pattern.
    pub program: Option<f64>,
    /// For labelling, storing and fetching one leftover.
    pub leftover: Option<f64>,
}

/// How much a part is wanted. The lesser rank is placed first, and so is the lesser number within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Rank {
    /// It must be placed.
    Due(u32),
    /// It is taken where that saves steel or a table load.
    Later(u32),
    /// It is taken in room that would be scrap.
    Filler,
}

impl Default for Rank {
    fn default() -> Self {
        Self::Due(0)
    }
}

impl Rank {
    pub fn is_due(self) -> bool {
        matches!(self, Self::Due(_))
    }
}
