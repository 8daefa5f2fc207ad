//! Stacks pieces from the left, and at each step takes the one that wastes least. It needs no NFP, so it can try thousands.
//!
//! A plate is seen as thin rows. The **front** says how far each row is filled, and a **profile** says where a variant
//! starts and ends in each of its rows. This is the best-fit rule of Burke, Kendall and Whitwell, "A new placement
//! heuristic for the orthogonal stock-cutting problem", for any shape and in a beam search.

mod beam;
mod front;
mod market;
mod outlook;
mod profile;
mod room;
mod stacker;

pub use profile::Profiles;
pub use stacker::Stacker;
