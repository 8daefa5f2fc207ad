//! Orders, subproblems and verified plans.
//!
//! An [`Order`] splits into [`Subproblem`]s, each with its settled [`Rules`]. A [`Solver`] nests one, [`evaluate`]s each
//! layout and gives verified [`Group`]s. [`Plan::assemble`] joins the groups.

mod batch;
mod fault;
mod layout;
mod order;
mod plan;
mod rules;
mod solve;
mod steel;
mod warning;

pub use crate::cutting::TimeSaved;
pub(crate) use batch::revision::{Revision, Successor, Wish, WishedPlacement};
pub(crate) use batch::{Batch, BatchRequest, Candidate, Shop, StockedSize, UsedPlates, WaitingLine};
pub use fault::{Fault, FaultCode};
pub use layout::evaluate::evaluate;
pub use layout::figures::{Figures, ItemShare, STEEL_DENSITY, weight_kg};
pub use layout::label::label_spot;
pub(crate) use layout::offcuts::blank::holds_blank;
pub(crate) use layout::refit::refit;
pub(crate) use layout::resizing::{Measurement, Misfit, split};
pub(crate) use layout::routing::{Cutter, NoProgram};
pub use layout::verify::{Unsound, Violation, verify};
pub(crate) use order::Station;
pub(crate) use order::allowance::Allowance;
pub(crate) use order::amendment::{Amendment, KeptItem};
pub use order::limits::Limits;
pub(crate) use order::plan_limit::{PlanLimit, PlanTooLarge};
pub use order::stated::{Clearances, Cutting, CuttingRow};
pub(crate) use order::subproblem::PlannedPlate;
pub use order::subproblem::Subproblem;
pub(crate) use order::terms::{Owner, Source, Terms, TopUp, is_same_customer};
pub use order::{Item, LeftoverRules, Mark, Order, Plate, SolverOptions};
pub use plan::{Group, Layout, LayoutPlate, Leftover, Placement, Plan, SolverReport, Unplaced};
pub use rules::{Basis, GroupRules, Rules};
pub use solve::grouping::Summary;
pub use solve::solver::{Resources, Solver};
pub(crate) use steel::accounts::{GradeYield, HeatParts};
pub use steel::arrivals::NewPiece;
pub(crate) use steel::arrivals::{Delivery, OriginCorrection, UsageCorrection};
pub(crate) use steel::costing::{Charge, PlateUse, Portion, charges, portions};
pub(crate) use steel::equivalents::Equivalents;
pub(crate) use steel::grade::CutAs;
pub use steel::grade::Grade;
pub(crate) use steel::need::Need;
pub use steel::need::Size;
pub(crate) use steel::provenance::{Price, Provenance};
pub use steel::rolling::Axis;
pub use steel::stock::{StockLeftover, StockSize};
pub(crate) use steel::supply::Pile;
pub use warning::{Warning, Weight};
