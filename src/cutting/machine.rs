//! A cutting machine, and how it cuts one thickness.

use super::starting_values::FASTEST_OXY_FUEL;

/// Millimetres of steel that stay between a lead's kerf and any other. It is above the rounding of every format.
pub(super) const WEB: f64 = 0.3;
/// Millimetres. A shorter lead would vanish in the coarsest format.
pub(super) const SHORTEST_LEAD: f64 = 0.5;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Machine {
    pub id: Option<String>,
    pub note: Option<String>,
    pub format: Format,
    /// `None` holds any plate.
    pub bed: Option<Bed>,
    /// Thinner plate is not sent to it.
    pub min_thickness: f64,
    /// No job takes it.
    pub out_of_service: bool,
    /// Millimetres a minute, as are all speeds.
    pub rapid_speed: f64,
    /// Without a marker, the codes that mark could light the torch. So nothing is marked.
    pub marker: bool,
    /// The marker writes each part's name on it.
    pub mark_names: bool,
    /// `None` marks at the speed of cutting.
    pub marking_speed: Option<f64>,
    pub hourly_rate: Option<f64>,
    /// Millimetres a second squared. `None` reaches each speed at once.
    pub acceleration: Option<f64>,
    /// Seconds to lay a plate on the table and to clear it.
    pub load_s: f64,
    /// `None` is one torch.
    pub torches: Option<Torches>,
    pub lead: Lead,
    pub starts: Starts,
    pub lines: OwnLines,
    /// By rising thickness.
    pub rows: Vec<MachineRow>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    LinuxCnc,
    QtPlasmaC,
    Eia,
    Fangling,
    Essi,
}

impl Format {
    /// QtPlasmaC probes the plate before each start, and pauses if it finds none.
    pub(crate) fn usual_starts(self) -> Starts {
        if self == Self::QtPlasmaC { Starts::Pierce } else { Starts::Any }
    }
}

/// Where a cut may start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Starts {
    /// Only in solid steel.
    Pierce,
    /// Also at the plate's edge or in an open kerf.
    Any,
    /// There, wherever it can.
    Edge,
}

/// Several torches on one gantry. The others repeat the first one's path, at equal distances in +y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Torches {
    pub count: usize,
    pub least_spacing: f64,
    /// Infinite if only the plate limits it.
    pub most_spacing: f64,
    /// Seconds for each change of their number or spacing.
    pub setup_s: f64,
}

/// How many torches burn, and how far apart. Every program begins and ends with one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TorchSetting {
    pub count: usize,
    pub spacing: f64,
}

impl TorchSetting {
    pub(crate) const ONE: Self = Self { count: 1, spacing: 0.0 };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bed {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Lead {
    #[default]
    Arc,
    Line,
}

/// What a machine's programs have in place of the format's usual lines.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct OwnLines {
    pub start: Option<Vec<String>>,
    pub end: Option<Vec<String>>,
    pub torch_on: Option<Vec<String>>,
    pub torch_off: Option<Vec<String>>,
    pub marks_start: Option<Vec<String>>,
    pub marks_end: Option<Vec<String>>,
    pub marker_on: Option<Vec<String>>,
    pub marker_off: Option<Vec<String>>,
    pub hole_start: Option<Vec<String>>,
    pub hole_end: Option<Vec<String>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct MachineRow {
    pub up_to: f64,
    pub kerf: f64,
    pub gap: f64,
    pub margin: f64,
    pub speed: f64,
    pub pierce_s: f64,
    pub pierce_clearance: f64,
    pub least_hole: f64,
    /// The speed in holes of a diameter under `slow_hole`.
    pub hole_speed: f64,
    pub slow_hole: f64,
    /// Seconds to heat an edge or a kerf, for a start that is no pierce.
    pub edge_start_s: f64,
    /// For orders that do not say.
    pub common_line: bool,
}

/// A machine at one thickness, with the clearances that the order settles on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Process {
    pub kerf: f64,
    /// The least distance between two parts.
    pub spacing: f64,
    pub speed: f64,
    pub rapid_speed: f64,
    pub marker: bool,
    pub mark_names: bool,
    pub marking_speed: f64,
    pub pierce_s: f64,
    pub pierce_clearance: f64,
    pub least_hole: f64,
    /// The speed in holes of a diameter under `slow_hole`.
    pub hole_speed: f64,
    pub slow_hole: f64,
    pub lead: Lead,
    pub starts: Starts,
    /// Seconds to heat an edge or a kerf, for a start that is no pierce.
    pub edge_start_s: f64,
    /// Parts that lie one kerf apart share that cut.
    pub common_line: bool,
    pub acceleration: Option<f64>,
    pub load_s: f64,
    pub torches: Option<Torches>,
}

impl Machine {
    /// A plate lies on the bed as it is drawn, since a program is in the plate's coordinates.
    pub(crate) fn holds(&self, width: f64, height: f64) -> bool {
        self.bed.is_none_or(|bed| width <= bed.width + 1e-6 && height <= bed.height + 1e-6)
    }

    /// Or a laser. Its thickest plate may be cut as slowly as with oxy-fuel, but not its thinnest.
    pub(super) fn is_plasma(&self) -> bool {
        self.rows.iter().any(|row| row.speed > FASTEST_OXY_FUEL)
    }

    pub(crate) fn process(&self, row: &MachineRow, kerf: f64, spacing: f64) -> Process {
        Process {
            kerf,
            spacing,
            speed: row.speed,
            rapid_speed: self.rapid_speed,
            marker: self.marker,
            mark_names: self.mark_names,
            marking_speed: self.marking_speed.unwrap_or(row.speed),
            pierce_s: row.pierce_s,
            pierce_clearance: row.pierce_clearance,
            least_hole: row.least_hole,
            hole_speed: row.hole_speed,
            slow_hole: row.slow_hole,
            lead: self.lead,
            starts: self.starts,
            edge_start_s: row.edge_start_s,
            common_line: row.common_line,
            acceleration: self.acceleration,
            load_s: self.load_s,
            torches: self.torches.filter(|torches| torches.count > 1),
        }
    }
}

impl Process {
    /// From a part's edge to the middle of its kerf.
    pub(super) fn offset(&self) -> f64 {
        self.kerf / 2.0
    }

    /// From a part's edge to its own pierce. Without a clearance the lead is still as long as the kerf is wide.
    pub(crate) fn pierce_distance(&self) -> f64 {
        self.pierce_clearance.max(self.offset() + self.kerf.max(SHORTEST_LEAD))
    }

    /// The least distance from a lead to the middle of another cut.
    pub(super) fn apart(&self) -> f64 {
        self.kerf + WEB
    }

    /// The least distance from a pierce to the middle of another part's kerf.
    pub(super) fn pierce_apart(&self) -> f64 {
        (self.pierce_clearance - self.offset()).max(self.apart())
    }

    /// Whether the kerfs of two neighbours may leave no steel between them.
    pub(crate) fn kerfs_may_join(&self) -> bool {
        self.spacing < self.kerf + self.apart()
    }

    /// Whether cuts start in the kerfs of earlier ones, so that an outline needs no room for a pierce.
    pub(crate) fn starts_in_kerfs(&self) -> bool {
        self.starts == Starts::Edge || (self.starts == Starts::Any && self.common_line)
    }

    /// The least spacing at which steel stays between the kerfs of two neighbours.
    pub(crate) fn spacing_with_a_web(&self) -> f64 {
        self.spacing.max(self.kerf + self.apart() + WEB)
    }

    /// Leftovers that keep this far from all parts can be pierced anywhere on their crop lines.
    pub(crate) fn spacing_for_any_crop(&self) -> f64 {
        self.spacing.max(self.pierce_apart() + self.kerf + WEB)
    }
}
