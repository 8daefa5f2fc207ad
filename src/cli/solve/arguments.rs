//! The flags of `platenest solve`. Most are settings of the order, and are checked with it.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use crate::cli::drawing_flags::DrawingFlags;
use crate::cli::settings::{LanguageOption, ObjectiveOption, PlanLimitOption};
use crate::import::bundle::Bundle;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub(in crate::cli) struct Arguments {
    /// A JSON order, a cut list (CSV, XLSX, XLS, ODS), drawings (DXF, SVG, NC1) or a zip of those; - is standard input
    #[arg(required = true, value_name = "ORDER")]
    pub files: Vec<PathBuf>,
    /// Write the plan's JSON, DXF and SVG drawings, programs, PDF report and part list to this folder
    #[arg(long, env = "PLATENEST_OUT", value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// The order's name
    #[arg(long, env = "PLATENEST_REFERENCE")]
    reference: Option<String>,
    /// Take everything as it was read, though it raises questions; they become warnings of the plan
    #[arg(long, env = "PLATENEST_CONFIRM", value_parser = clap::builder::BoolishValueParser::new())]
    confirm: bool,
    #[command(flatten)]
    pub language: LanguageOption,

    /// The search [default: the order's, or auto]
    #[arg(long, env = "PLATENEST_ALGORITHM", help_heading = "Search", value_parser = ["auto", "brkga", "bottom-left"])]
    algorithm: Option<String>,
    /// For each thickness and material [default: the order's, or 30 unless the search stalls]
    #[arg(long, env = "PLATENEST_TIME_LIMIT", help_heading = "Search", value_name = "SECONDS")]
    time_limit: Option<String>,
    /// With a work budget and the same threads, the same seed gives the same plan [default: random]
    #[arg(long, env = "PLATENEST_SEED", help_heading = "Search", value_name = "N")]
    seed: Option<String>,
    /// [default: all cores]
    #[arg(long, env = "PLATENEST_THREADS", help_heading = "Search", value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// The work budget of auto
    #[arg(long, env = "PLATENEST_MAX_MOVES", help_heading = "Search", value_name = "N")]
    max_moves: Option<String>,
    /// The population of brkga
    #[arg(long, env = "PLATENEST_POPULATION", help_heading = "Search", value_name = "N")]
    population: Option<String>,
    /// The work budget of brkga
    #[arg(long, env = "PLATENEST_GENERATIONS", help_heading = "Search", value_name = "N")]
    generations: Option<String>,

    /// A plate size for every thickness and material, such as 3000x1500, or 3000x1500:4 if four are on hand; repeatable
    #[arg(long, env = "PLATENEST_PLATE", help_heading = "Plates and clearances", value_name = "WxH")]
    plate: Vec<String>,
    /// A cutting machine in JSON: it gives the clearances that are not stated, and --out gets its programs
    #[arg(long, env = "PLATENEST_MACHINE", help_heading = "Plates and clearances", value_name = "FILE")]
    pub machine: Option<PathBuf>,
    /// The cut's width
    #[arg(long, env = "PLATENEST_KERF", help_heading = "Plates and clearances", value_name = "MM")]
    kerf: Option<String>,
    /// Widens the cut by this share of the thickness
    #[arg(long, env = "PLATENEST_KERF_PER_THICKNESS", help_heading = "Plates and clearances", value_name = "SHARE")]
    kerf_per_thickness: Option<String>,
    /// Room between parts, on top of the cut's width
    #[arg(long, env = "PLATENEST_GAP", help_heading = "Plates and clearances", value_name = "MM")]
    gap: Option<String>,
    /// The least distance from a part to the plate's edge
    #[arg(long, env = "PLATENEST_MARGIN", help_heading = "Plates and clearances", value_name = "MM")]
    margin: Option<String>,
    /// Whether parts may lie in other parts' holes
    #[arg(long, env = "PLATENEST_PART_IN_PART", help_heading = "Plates and clearances", value_name = "yes|no")]
    part_in_part: Option<String>,
    /// Whether neighbours may share a straight cut
    #[arg(long, env = "PLATENEST_COMMON_LINE", help_heading = "Plates and clearances", value_name = "yes|no")]
    common_line: Option<String>,

    /// The plate's thickness
    #[arg(long, env = "PLATENEST_THICKNESS", help_heading = "For items that state none", value_name = "MM")]
    thickness: Option<String>,
    /// The plate's material
    #[arg(long, env = "PLATENEST_MATERIAL", help_heading = "For items that state none")]
    material: Option<String>,
    /// Cut them from this steel, whatever was ordered: a thickness, a material or both, such as "31.5 A36"
    #[arg(long, env = "PLATENEST_CUT_AS", help_heading = "For items that state none", value_name = "STEEL")]
    cut_as: Option<String>,
    /// Copies of each part
    #[arg(long, env = "PLATENEST_QUANTITY", help_heading = "For items that state none", value_name = "N")]
    quantity: Option<String>,
    /// Angles such as 0,180, or free
    #[arg(long, env = "PLATENEST_ROTATIONS", help_heading = "For items that state none", value_name = "ANGLES")]
    rotations: Option<String>,
    /// Parts may be cut face down
    #[arg(long, env = "PLATENEST_MIRROR", help_heading = "For items that state none", value_parser = clap::builder::BoolishValueParser::new())]
    mirror: bool,
    /// Take the quantity, thickness and material from each drawing's name, as in lug_12,5mm_A36_QTY-4.dxf
    #[arg(long, env = "PLATENEST_FROM_NAMES", help_heading = "For items that state none", value_parser = clap::builder::BoolishValueParser::new())]
    from_names: bool,

    /// What a column means, by its heading or its number, such as "Cant.=quantity" or "3=ignore"; repeatable
    #[arg(long, env = "PLATENEST_COLUMN", help_heading = "Cut lists", value_name = "HEADING=MEANING")]
    column: Vec<String>,
    /// A workbook's sheet, by its name or its number [default: the first with a header]
    #[arg(long, env = "PLATENEST_SHEET", help_heading = "Cut lists")]
    sheet: Option<String>,
    /// The units of lengths for which the list states none [default: mm]
    #[arg(long, env = "PLATENEST_LIST_UNITS", help_heading = "Cut lists", value_name = "UNITS")]
    list_units: Option<String>,
    /// Cut the rows that are hidden, filtered out or struck through too
    #[arg(long, env = "PLATENEST_HIDDEN_ROWS", help_heading = "Cut lists", value_parser = clap::builder::BoolishValueParser::new())]
    hidden_rows: bool,
    /// Whether the quantities under an assembly's row are for one assembly, and so are multiplied by its number
    #[arg(long, env = "PLATENEST_PER_ASSEMBLY", help_heading = "Cut lists", value_name = "yes|no")]
    per_assembly: Option<String>,
    /// Whether a thickness such as #14 is a gauge, and not millimetres
    #[arg(long, env = "PLATENEST_GAUGES", help_heading = "Cut lists", value_name = "yes|no")]
    gauges: Option<String>,

    #[command(flatten)]
    pub reading: DrawingFlags,
    #[command(flatten, next_help_heading = "Search")]
    pub objective: ObjectiveOption,
    #[command(flatten)]
    pub plan_limit: PlanLimitOption,
}

impl Arguments {
    /// A bundle with the flags as its settings, and no files yet.
    pub(super) fn settings(&self) -> Bundle {
        let mut bundle = Bundle::default();
        for (name, value) in [
            ("reference", &self.reference),
            ("algorithm", &self.algorithm),
            ("time_limit_s", &self.time_limit),
            ("seed", &self.seed),
            ("max_moves", &self.max_moves),
            ("population", &self.population),
            ("generations", &self.generations),
            ("kerf", &self.kerf),
            ("kerf_per_thickness", &self.kerf_per_thickness),
            ("gap", &self.gap),
            ("margin", &self.margin),
            ("part_in_part", &self.part_in_part),
            ("common_line", &self.common_line),
            ("thickness", &self.thickness),
            ("material", &self.material),
            ("cut_as", &self.cut_as),
            ("quantity", &self.quantity),
            ("rotations", &self.rotations),
            ("mirror", &self.mirror.then(|| "yes".to_owned())),
            ("from_names", &self.from_names.then(|| "yes".to_owned())),
            ("confirm", &self.confirm.then(|| "yes".to_owned())),
            ("per_assembly", &self.per_assembly),
            ("gauges", &self.gauges),
            ("sheet", &self.sheet),
            ("list_units", &self.list_units),
            ("hidden_rows", &self.hidden_rows.then(|| "yes".to_owned())),
            ("units", &self.reading.units.map(|units| units.to_string())),
            ("layers", &Some(self.reading.layers.join(","))),
            ("mark_layers", &Some(self.reading.mark_layers.join(","))),
            ("tolerance", &Some(self.reading.tolerance.to_string())),
        ] {
            value.iter().for_each(|value| bundle.set(name, value));
        }
        self.reading.cut_colours.iter().for_each(|colour| bundle.set("cut_colours", &colour.to_string()));
        self.reading.mark_colours.iter().for_each(|colour| bundle.set("mark_colours", &colour.to_string()));
        self.plate.iter().for_each(|size| bundle.set("plate", size));
        self.column.iter().for_each(|meaning| bundle.set("column", meaning));
        self.reading.corrections().for_each(|(name, value)| bundle.set(name, value));
        bundle
    }
}
