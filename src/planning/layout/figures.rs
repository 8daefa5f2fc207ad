//! What a plan costs: weights, cut length and pierces, and each item's share of the steel.

use std::iter::Sum;

use crate::cutting::TimeSaved;

/// kg/m³, for a plate that gives no density.
pub const STEEL_DENSITY: f64 = 7_850.0;

/// The weight of `area` mm² of plate that is `thickness` mm thick, at `density` kg/m³.
pub fn weight_kg(area: f64, thickness: f64, density: f64) -> f64 {
    area * thickness * density / 1e9
}

/// The totals of a layout, a group or a plan. Areas are mm².
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Figures {
    pub parts: usize,
    pub plate_area: f64,
    pub parts_area: f64,
    pub leftovers_area: f64,
    pub plate_kg: f64,
    pub parts_kg: f64,
    pub leftovers_kg: f64,
    /// Around every outline and hole that is cut.
    pub cut_length: f64,
    /// Along the crop lines.
    pub crop_length: f64,
    /// How often the program lights the torch. Without a program, one for every outline and hole.
    pub pierces: usize,
    /// Of the new plates that have a cost.
    pub cost: Option<f64>,
    pub saved: TimeSaved,
}

impl Figures {
    /// All that is neither a part nor a leftover, the kerf included.
    pub fn scrap_kg(&self) -> f64 {
        (self.plate_kg - self.parts_kg - self.leftovers_kg).max(0.0)
    }

    /// Part area over plate area less kept leftovers; 0 when nothing is placed.
    pub fn utilization(&self) -> f64 {
        if self.parts_area > 0.0 { (self.parts_area / (self.plate_area - self.leftovers_area)).min(1.0) } else { 0.0 }
    }
}

impl Sum for Figures {
    fn sum<I: Iterator<Item = Self>>(figures: I) -> Self {
        figures.fold(Self::default(), |a, b| Self {
            parts: a.parts + b.parts,
            plate_area: a.plate_area + b.plate_area,
            parts_area: a.parts_area + b.parts_area,
            leftovers_area: a.leftovers_area + b.leftovers_area,
            plate_kg: a.plate_kg + b.plate_kg,
            parts_kg: a.parts_kg + b.parts_kg,
            leftovers_kg: a.leftovers_kg + b.leftovers_kg,
            cut_length: a.cut_length + b.cut_length,
            crop_length: a.crop_length + b.crop_length,
            pierces: a.pierces + b.pierces,
            cost: a.cost.into_iter().chain(b.cost).reduce(|a, b| a + b),
            saved: a.saved + b.saved,
        })
    }
}

/// What all the placed copies of one item take, for quoting.
#[derive(Clone, Debug, PartialEq)]
pub struct ItemShare {
    pub item_id: String,
    pub quantity: usize,
    pub parts_kg: f64,
    /// The parts and their share of the scrap.
    pub steel_kg: f64,
    /// Of the group's steel used, from 0 to 1.
    pub share: f64,
    pub cut_length: f64,
    pub pierces: usize,
    /// How many holes of one part the machine does not cut.
    pub to_drill: usize,
    /// On the machine, with its share of the rapid moves and crop lines. `None` unless all plates have a program.
    pub cutting_s: Option<f64>,
}
