//! One pool of plate patterns, its linear programme, the choice among them, and what makes new ones.

mod beam;
mod blocks;
mod builder;
mod ejection;
mod generators;
mod joint;
mod pattern;
mod pool;
mod simplex;
mod trade;
mod wants;

pub use builder::{Builder, top_up};
pub use ejection::EjectionChain;
pub use generators::Generators;
pub use joint::JointSeparation;
pub use pattern::{Pattern, Supply};
pub use pool::{PatternPool, Terms};
pub use trade::Enricher;
pub use wants::Wants;
