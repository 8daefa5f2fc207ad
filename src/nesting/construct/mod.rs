//! Builds layouts piece by piece, with no overlap at any time.

mod bottom_left;
mod lattice;
mod lattice_search;
mod placer;
mod plate_choice;
mod shelves;
mod walker;

pub use bottom_left::{bottom_left, in_sequence};
pub use lattice::Lattice;
pub use lattice_search::lattices;
pub use placer::{Placer, is_clear};
pub use plate_choice::Run;
pub use shelves::shelves;
pub use walker::LEFTWARD;
