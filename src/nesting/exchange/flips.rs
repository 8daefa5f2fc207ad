//! The eight ways to turn a rectangle over on to a rectangle, and what each makes of a piece.

use rustc_hash::FxHashMap;

use crate::geometry::Point;
use crate::nesting::catalogue::Catalogue;

/// A mirroring of x if `mirrored`, and then quarter turns to the left.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Flip {
    mirrored: bool,
    quarters: u8,
}

impl Flip {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..8).map(|index| Self { mirrored: index >= 4, quarters: index % 4 })
    }

    pub fn turn(quarters: u8) -> Self {
        Self { mirrored: false, quarters }
    }

    pub fn then_turned(self, quarters: u8) -> Self {
        Self { quarters: (self.quarters + quarters) % 4, ..self }
    }

    /// About the origin.
    pub fn apply(self, point: Point) -> Point {
        let point = if self.mirrored { Point::new(-point.x, point.y) } else { point };
        (0..self.quarters).fold(point, |point, _| Point::new(-point.y, point.x))
    }
}

/// For each variant and flip, the variant that looks the same, if the order allows one. A symmetric part has a mirror
/// image even where it may not be mirrored.
pub struct Images(Vec<[Option<u32>; 8]>);

impl Images {
    pub fn new(catalogue: &Catalogue) -> Self {
        let class = |variant: u32, flip: Flip| {
            let (kind, variant) = (catalogue.kind_of(variant), catalogue.variant(variant));
            let rotation = 90.0 * f64::from(flip.quarters) + if flip.mirrored { -1.0 } else { 1.0 } * variant.rotation;
            (variant.kind, catalogue.forms[kind.form].symmetry.class(rotation, variant.mirrored != flip.mirrored))
        };
        let variants = 0..catalogue.variants.len() as u32;
        // Backwards, so that a usual variant replaces the fine one of the same turn.
        let by_class: FxHashMap<_, u32> =
            variants.clone().rev().map(|variant| (class(variant, Flip::turn(0)), variant)).collect();
        let images = |variant: u32| {
            let mut images = Flip::all().map(|flip| by_class.get(&class(variant, flip)).copied());
            std::array::from_fn(|_| images.next().flatten())
        };
        Self(variants.map(images).collect())
    }

    pub fn of(&self, variant: u32, flip: Flip) -> Option<u32> {
        self.0[variant as usize][4 * usize::from(flip.mirrored) + usize::from(flip.quarters)]
    }
}
