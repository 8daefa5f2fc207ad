//! Whether and how deeply two pieces overlap, and what that costs.

mod boxes;
mod cost_grid;
mod no_fits;
mod penalty;
mod penalty_tables;

pub use boxes::{Boxes, reach_at};
pub use cost_grid::CostGrid;
pub use no_fits::{NoFitCache, NoFits, single};
pub use penalty::Penalty;
pub use penalty_tables::PenaltyTables;
