//! What the solver is asked, and what it answers.

use crate::geometry::{Pose, Shape};

/// Parts and plates of one thickness and material.
#[derive(Clone, Debug)]
pub struct Problem {
    pub parts: Vec<Part>,
    pub plates: Vec<Plate>,
    /// The least distance between two parts.
    pub spacing: f64,
    /// The least distance from a part to its plate's edge or holes.
    pub margin: f64,
    /// Parts may lie in other parts' holes.
    pub part_in_part: bool,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub shape: Shape,
    pub quantity: usize,
    pub rotations: Rotations,
    /// The part may be cut face down.
    pub mirror: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Rotations {
    /// Degrees; never empty.
    Listed(Vec<f64>),
    Free,
}

#[derive(Clone, Debug)]
pub struct Plate {
    pub shape: Shape,
    /// How many are on hand; `None` is unlimited.
    pub quantity: Option<usize>,
    /// Of one plate. A leftover costs 0: among plans of one cost, the solver spoils the least area.
    pub cost: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Solution {
    /// One for each physical plate; none is empty. Repeats of a pattern are equal.
    pub layouts: Vec<Layout>,
    pub unplaced: Vec<Unplaced>,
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
}
