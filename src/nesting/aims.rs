//! What a solve aims at, besides a valid plan.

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
