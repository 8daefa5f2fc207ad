//! The clearances that an order or a job states. What it leaves open stays `None`: only `rules.rs` fills that in.

use crate::planning::Grade;

/// The `cutting` of an order or a job.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cutting {
    /// For each thickness that has no row, and for what a row leaves open.
    pub usual: Clearances,
    pub by_thickness: Vec<CuttingRow>,
    pub part_in_part: Option<bool>,
    pub common_line: Option<bool>,
}

/// Millimetres, as they were written.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clearances {
    pub kerf: Option<f64>,
    pub kerf_per_thickness: Option<f64>,
    pub gap: Option<f64>,
    pub margin: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CuttingRow {
    pub thickness: f64,
    pub clearances: Clearances,
}

/// What one [`Cutting`] states for plate of one thickness.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stated {
    /// The cut's whole width.
    pub kerf: Option<f64>,
    pub gap: Option<f64>,
    pub margin: Option<f64>,
    pub part_in_part: Option<bool>,
    pub common_line: Option<bool>,
}

impl Clearances {
    fn values(&mut self) -> [&mut Option<f64>; 4] {
        [&mut self.kerf, &mut self.kerf_per_thickness, &mut self.gap, &mut self.margin]
    }
}

impl Stated {
    /// Whether it says how far apart parts lie.
    pub fn has_spacing(&self) -> bool {
        self.kerf.is_some() || self.gap.is_some()
    }

    /// Beside a stated kerf or gap, the other one is 0.
    pub fn spacing(&self) -> f64 {
        self.kerf.unwrap_or(0.0) + self.gap.unwrap_or(0.0)
    }
}

impl Cutting {
    /// A row for one of the `equivalents` serves if there is none for `thickness` itself.
    pub(crate) fn at(&self, thickness: f64, equivalents: &[f64]) -> Stated {
        let row_of = |wanted: f64| self.by_thickness.iter().find(|row| Grade::is_same_thickness(row.thickness, wanted));
        let row = row_of(thickness).or_else(|| equivalents.iter().copied().find_map(row_of));
        let own = row.map(|row| row.clearances).unwrap_or_default();

        let fixed = own.kerf.or(self.usual.kerf);
        let growing = own.kerf_per_thickness.or(self.usual.kerf_per_thickness).map(|share| share * thickness);
        Stated {
            kerf: fixed.into_iter().chain(growing).reduce(|fixed, growing| fixed + growing),
            gap: own.gap.or(self.usual.gap),
            margin: own.margin.or(self.usual.margin),
            part_in_part: self.part_in_part,
            common_line: self.common_line,
        }
    }

    /// Documents of format 1 wrote a 0 for each clearance that nobody had stated, so their zeros state nothing.
    pub(crate) fn forget_zeros(&mut self) {
        for value in self.usual.values() {
            value.take_if(|value| *value == 0.0);
        }
        // A row's zero that replaces a stated value was surely meant.
        for row in &mut self.by_thickness {
            for (value, usual) in row.clearances.values().into_iter().zip(self.usual.values()) {
                value.take_if(|value| *value == 0.0 && usual.is_none());
            }
        }
    }
}
