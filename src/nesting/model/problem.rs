//! What the solver is asked, and what it answers.

use crate::geometry::{Pose, Shape};

/// Parts and plates of one thickness and material.
#[derive(Clone, Debug)]
pub struct Problem {
    pub parts: Vec<Part>,
    pub plates: Vec<PlateOffer>,
    /// The least distance between two parts.
    pub spacing: f64,
    /// The least distance from a part to its plate's edge or holes.
    pub margin: f64,
    /// Parts may lie in other parts' holes.
    pub part_in_part: bool,
    pub objective: Objective,
    pub charges: Charges,
    /// The sides of the least rectangle that a leftover holds.
    pub least_leftover: [f64; 2],
}

impl Problem {
    /// The published problem: parts may touch each other and the plate's edge, and the used width counts.
    pub fn published(parts: Vec<Part>, plates: Vec<PlateOffer>) -> Self {
        Self {
            parts,
            plates,
            spacing: 0.0,
            margin: 0.0,
            part_in_part: true,
            objective: Objective::Width,
            charges: Charges::default(),
            least_leftover: [0.0; 2],
        }
    }
}

/// What `auto` makes least, once every part is placed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Objective {
    /// The steel used up: the plates taken, less what the kept leftovers are worth, plus the [`Charges`].
    #[default]
    Steel,
    /// The cost of the new plates, and then the used width of the emptiest.
    Width,
}

/// What work on the floor is worth, in mm² of plate. `None` is a default that suits a plate shop.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Charges {
    /// For each plate that is laid on the table.
    pub load: Option<f64>,
    /// For each distinct pattern.
    pub program: Option<f64>,
    /// For labelling, storing and fetching one leftover.
    pub leftover: Option<f64>,
    /// For each hour on the machine. Planning weighs it, where it chooses between the results of several searches.
    pub hour: Option<f64>,
}

/// How much a part is wanted. The lesser rank is placed first, and so is the lesser number within one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

#[derive(Clone, Debug)]
pub struct Part {
    pub shape: Shape,
    pub quantity: usize,
    pub rotations: Rotations,
    /// The part may be cut face down.
    pub mirror: bool,
    pub rank: Rank,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Rotations {
    /// Degrees; never empty.
    Listed(Vec<f64>),
    Free,
}

/// A size of new plate, or a leftover, that the solver may use.
#[derive(Clone, Debug)]
pub struct PlateOffer {
    pub shape: Shape,
    /// How many are on hand; `None` is unlimited.
    pub quantity: Option<usize>,
    /// Of one plate. A leftover costs 0: among plans of one cost, the solver spoils the least area.
    pub cost: f64,
    /// It is room on a plate that goes on the table anyway, so taking it costs only the leftovers that it would give.
    pub is_loaded: bool,
    /// In place of the problem's. A room between parts needs no more than the spacing.
    pub margin: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Solution {
    /// One for each physical plate; none is empty. Repeats of a pattern are equal.
    pub layouts: Vec<Layout>,
    pub unplaced: Vec<Unplaced>,
    /// At how many positions `auto` measured overlap: the work that it did. Only a finished search tells it.
    pub evaluations: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    /// An index into [`Problem::plates`].
    pub plate: usize,
    pub placements: Vec<Placement>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    /// An index into [`Problem::parts`].
    pub part: usize,
    /// From the part's own coordinates to the plate's.
    pub pose: Pose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unplaced {
    /// An index into [`Problem::parts`].
    pub part: usize,
    pub quantity: usize,
    pub reason: UnplacedReason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnplacedReason {
    /// It fits no plate, even an empty one.
    TooLarge,
    /// The plates on hand ran out.
    OutOfStock,
    /// No plate of its grade is named, in stock or in the catalogue. Planning finds this out before a search.
    NoSteel,
    /// The machine cannot cut its thickness, and nothing else states its clearances. Planning finds this out too.
    NoMachine,
}
