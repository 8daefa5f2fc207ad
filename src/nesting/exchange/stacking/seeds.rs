//! The beginnings that a beam search goes on from: the left parts of known nests, turned over as far as the order allows.

use rand::seq::IteratorRandom;
use rand::{Rng, RngExt};

use super::grid::{Grid, Laid};
use crate::geometry::Bounds;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::exchange::flips::{Flip, Images};
use crate::nesting::packing::{Nest, Piece};
use crate::nesting::tuning::stacking::MOST_SLANT;

/// The pieces of a nest, flipped at random and in their order across a line of random slant. Those that are no tiles
/// are left out.
pub fn seed(
    catalogue: &Catalogue,
    (grid, images): (&Grid, &Images),
    nest: &Nest,
    within: Bounds,
    random: &mut impl Rng,
) -> Vec<Laid> {
    let (size, middle) = (within.max - within.min, |variant: u32| catalogue.variant(variant).bounds.centre());
    let is_allowed = |&flip: &Flip| {
        flip.apply(size).x.abs() == size.x && nest.pieces.iter().all(|piece| images.of(piece.variant, flip).is_some())
    };
    let flip = Flip::all().filter(is_allowed).choose(random).unwrap_or(Flip::turn(0));
    let slant = MOST_SLANT * random.random_range(-1.0..1.0);
    let flipped = |piece: &Piece| {
        let variant = images.of(piece.variant, flip)?;
        let centre = within.centre() + flip.apply(piece.at + middle(piece.variant) - within.centre());
        let (laid, centre) =
            (grid.snapped(Piece { variant, at: centre - middle(variant) }, within)?, grid.turned(centre));
        Some((centre.x + slant * centre.y, laid))
    };
    let mut pieces: Vec<(f64, Laid)> = nest.pieces.iter().filter_map(flipped).collect();
    pieces.sort_by(|a, b| a.0.total_cmp(&b.0));
    pieces.into_iter().map(|(_, laid)| laid).collect()
}
