//! Two copies that share one box, as a gusset and its half turn make a rectangle.

use crate::geometry::Point;
use crate::nesting::collision::NoFits;
use crate::nesting::model::Piece;

/// Two copies pair if their box is at most this share of two boxes.
const TIGHT: f64 = 0.75;
/// The places that are tried on each edge of the NFP.
const PLACES: usize = 16;

/// The half-turned copy that pairs with `variant` at the origin, if one does.
pub fn partner(no_fits: &mut NoFits, variant: u32) -> Option<Piece> {
    let (instance, kind) = (no_fits.instance, no_fits.instance.kind_of(variant));
    let own = instance.variant(variant);
    let is_half_turned = |&other: &u32| {
        let other = instance.variant(other);
        other.mirrored == own.mirrored && ((other.rotation - own.rotation).rem_euclid(360.0) - 180.0).abs() < 1e-6
    };
    let other = kind.usual.clone().find(is_half_turned)?;

    let along = |(start, end): (Point, Point)| {
        (0..PLACES).map(move |step| start + (end - start) * (step as f64 / PLACES as f64))
    };
    let places = no_fits.pair(other, variant).edges().flat_map(along).map(|at| Piece { variant: other, at });
    let area = |piece: &Piece| piece.bounds(instance).union(own.bounds).area();
    places.min_by(|a, b| area(a).total_cmp(&area(b))).filter(|best| area(best) < TIGHT * 2.0 * own.bounds.area())
}
