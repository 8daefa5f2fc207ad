//! From a subproblem to its verified groups.

mod gathering;
pub(super) mod grouping;
pub(super) mod pierce_room;
mod savings;
pub(super) mod setup;
pub(super) mod solver;
mod supervision;
mod top_up;
mod turning;
