//! A machine on the wire: in an order, in a file or for the store.

mod convert;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::reader::{self, Field, Refusal, Request, all, request};
use crate::cutting::programs::check_own_lines;
use crate::cutting::{Lead, Machine};
use crate::messages::message;
use crate::planning::{FaultCode, Grade};

const MOST_ROWS: usize = 200;
const MOST_LINES: usize = 50;
/// Millimetres. More was meant in another unit.
const WIDEST_KERF: f64 = 50.0;
const LARGEST_CLEARANCE: f64 = 1000.0;
/// Millimetres a minute. Less was meant in metres.
const SLOWEST: f64 = 20.0;
const FASTEST: f64 = 1e6;
/// Seconds.
const LONGEST_PIERCE: f64 = 3600.0;
/// Millimetres a second squared.
const LEAST_ACCELERATION: f64 = 1.0;
const MOST_ACCELERATION: f64 = 1e5;
/// Seconds: a day.
const LONGEST_WAIT: f64 = 86_400.0;
const MOST_TORCHES: usize = 32;
/// What a machine's own lines may have in braces.
const PLACES: [&str; 3] = ["{pierce_s}", "{speed}", "{hole_percent}"];

request! {
    /// A cutting machine. Lengths are millimetres, and speeds are millimetres a minute.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = Machine, examples(json!({
        "format": "linuxcnc", "bed": {"width": 12000, "height": 3000}, "rapid_speed": 12000,
        "by_thickness": [{"up_to": 25, "kerf": 3, "gap": 7, "margin": 15, "speed": 500, "pierce_s": 8,
            "pierce_clearance": 12, "least_hole": 20}]
    })))]
    pub(crate) struct MachineJson {
        #[serde(skip_serializing_if = "Option::is_none")]
        pub id: Option<String> = optional(Field::name),
        /// For people.
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<String> = optional(Field::trimmed),
        format: FormatJson = required(message!(wanted_format), |field| field.choice(message!(choice_value))),
        /// No larger plate or leftover is taken. Without it, any is.
        #[serde(skip_serializing_if = "Option::is_none")]
        bed: Option<BedJson> = optional(|field| BedJson::read(field, ())),
        /// Thinner plate is not sent to it. 0 by default.
        #[serde(default)]
        min_thickness: f64 = or(0.0, clearance),
        /// No job takes it.
        #[serde(default)]
        out_of_service: bool = or(false, Field::flag),
        /// 10,000 by default.
        #[schema(required = false)]
        rapid_speed: f64 = or(10_000.0, feed),
        /// It has a marker. Without one, its programs mark nothing.
        #[serde(default)]
        marker: bool = or(false, Field::flag),
        /// The marker writes each part's name on it.
        #[serde(default)]
        mark_names: bool = or(false, Field::flag),
        /// By default the speed of cutting.
        #[serde(skip_serializing_if = "Option::is_none")]
        marking_speed: Option<f64> = optional(feed),
        /// What an hour of cutting costs.
        #[serde(skip_serializing_if = "Option::is_none")]
        hourly_rate: Option<f64> = optional(Field::price),
        /// In millimetres a second squared. Without it, times take each speed as reached at once.
        #[serde(skip_serializing_if = "Option::is_none")]
        acceleration: Option<f64> = optional(|field| field.number(LEAST_ACCELERATION, MOST_ACCELERATION)),
        /// Seconds to lay one plate on the table and to clear it. 0 by default.
        #[serde(skip_serializing_if = "Option::is_none")]
        load_s: Option<f64> = optional(wait),
        /// Without it, the machine has one torch.
        #[serde(skip_serializing_if = "Option::is_none")]
        torches: Option<TorchesJson> = optional(torches),
        #[schema(required = false)]
        lead: LeadJson = or(Lead::default().into(), |field| field.choice(message!(choice_value))),
        /// By default `pierce` for `qtplasmac`, and else `any`.
        #[serde(skip_serializing_if = "Option::is_none")]
        starts: Option<StartsJson> = optional(|field| field.choice(message!(choice_value))),
        #[serde(skip_serializing_if = "Option::is_none")]
        lines: Option<LinesJson> = optional(|field| LinesJson::read(field, ())),
        by_thickness: Vec<RowJson> = required(message!(wanted_machine_rows), rows),
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = ProgramFormat)]
pub(crate) enum FormatJson {
    LinuxCnc,
    QtPlasmaC,
    Eia,
    Fangling,
    Essi,
}

/// Where a cut starts. `pierce`: only in solid steel. `any`: also at the plate's edge or in an open kerf. `edge`: there,
/// wherever it can.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = Starts)]
enum StartsJson {
    Pierce,
    Any,
    Edge,
}

/// The form of the leads, where there is room for more than a straight one.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
#[schema(as = Lead)]
enum LeadJson {
    Arc,
    Line,
}

request! {
    #[derive(Clone, Copy, Debug, Serialize, Deserialize)]
    #[schema(as = Bed)]
    struct BedJson {
        width: f64 = required(message!(wanted_millimetres), Field::length),
        height: f64 = required(message!(wanted_millimetres), Field::length),
    }
}

request! {
    /// Several torches on one gantry. The others repeat the first one's path, at equal distances in +y.
    #[derive(Clone, Copy, Debug, Serialize, Deserialize)]
    #[schema(as = Torches)]
    struct TorchesJson {
        count: usize = required(message!(wanted_torch_count), |field| field.whole(1, MOST_TORCHES)),
        /// Between two torches. 0 by default.
        #[serde(default)]
        least_spacing: f64 = or(0.0, Field::length_or_zero),
        /// Without it, only the plate limits their spacing.
        #[serde(skip_serializing_if = "Option::is_none")]
        most_spacing: Option<f64> = optional(Field::length),
        /// Seconds for each change of their number or spacing. 0 by default.
        #[serde(default)]
        setup_s: f64 = or(0.0, wait),
    }
}

request! {
    /// Each replaces the format's usual lines. `{pierce_s}`, `{speed}` and `{hole_percent}` in it are filled in.
    /// Lines that would change the path, or whose effect cannot be checked, are refused.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = MachineLines)]
    struct LinesJson {
        #[serde(skip_serializing_if = "Option::is_none")]
        start: Option<Vec<String>> = optional(own_lines),
        #[serde(skip_serializing_if = "Option::is_none")]
        end: Option<Vec<String>> = optional(needed_lines),
        #[serde(skip_serializing_if = "Option::is_none")]
        torch_on: Option<Vec<String>> = optional(needed_lines),
        #[serde(skip_serializing_if = "Option::is_none")]
        torch_off: Option<Vec<String>> = optional(needed_lines),
        /// Before all the marks.
        #[serde(skip_serializing_if = "Option::is_none")]
        marks_start: Option<Vec<String>> = optional(own_lines),
        /// After all the marks.
        #[serde(skip_serializing_if = "Option::is_none")]
        marks_end: Option<Vec<String>> = optional(own_lines),
        #[serde(skip_serializing_if = "Option::is_none")]
        marker_on: Option<Vec<String>> = optional(needed_lines),
        #[serde(skip_serializing_if = "Option::is_none")]
        marker_off: Option<Vec<String>> = optional(needed_lines),
        /// After the torch is lit in a hole under `slow_hole`.
        #[serde(skip_serializing_if = "Option::is_none")]
        hole_start: Option<Vec<String>> = optional(own_lines),
        /// After it is put out there.
        #[serde(skip_serializing_if = "Option::is_none")]
        hole_end: Option<Vec<String>> = optional(own_lines),
    }
}

request! {
    /// An unstated `margin`, `pierce_s` or `pierce_clearance` gets the starting value for the thickness `up_to`.
    #[derive(Clone, Copy, Debug, Serialize, Deserialize)]
    #[schema(as = MachineRow)]
    struct RowJson {
        /// The thinnest row that is at least the plate's thickness applies.
        up_to: f64 = required(message!(wanted_up_to), Field::thickness),
        kerf: f64 = required(message!(wanted_millimetres), |field| field.number(0.0, WIDEST_KERF)),
        gap: f64 = required(message!(wanted_millimetres), clearance),
        margin: Option<f64> = optional(clearance),
        speed: f64 = required(message!(wanted_speed), feed),
        pierce_s: Option<f64> = optional(|field| field.number(0.0, LONGEST_PIERCE)),
        /// The least distance from a pierce to any part's edge, its own included.
        pierce_clearance: Option<f64> = optional(clearance),
        /// A smaller hole is left for the drill. 0 by default.
        #[schema(required = false)]
        least_hole: f64 = or(0.0, clearance),
        /// The speed in holes under `slow_hole`. By default `speed`.
        #[serde(skip_serializing_if = "Option::is_none")]
        hole_speed: Option<f64> = optional(feed),
        /// A hole of a smaller diameter is cut at `hole_speed`, from its centre and with the height held. 0 by default.
        #[serde(default)]
        slow_hole: f64 = or(0.0, clearance),
        /// Seconds that a start at the plate's edge or in a kerf takes. By default `pierce_s`.
        #[serde(skip_serializing_if = "Option::is_none")]
        edge_start_s: Option<f64> = optional(|field| field.number(0.0, LONGEST_PIERCE)),
        /// Neighbours may share a straight cut, unless their order says otherwise. False by default.
        #[serde(skip_serializing_if = "Option::is_none")]
        common_line: Option<bool> = optional(Field::flag),
    }
}

/// The id of a stored machine, or the machine itself. An accepted order has the machine as it was then.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
pub(crate) enum MachineChoice {
    Stored(String),
    InPlace(Box<MachineJson>),
}

/// Reads a machine. One for the store is known as `id`, which the body may repeat.
pub(crate) fn read_machine(bytes: &[u8], id: Option<&str>) -> Result<Machine, Refusal> {
    reader::read(bytes, |root| {
        let mut json = checked(root)?;
        if let Some(id) = id {
            json.id = root.id_in_address(id, json.id);
        }
        Some(json.into())
    })
}

impl MachineChoice {
    pub(super) fn read(field: &Field) -> Option<Self> {
        match field.json.as_bytes().first() {
            Some(b'"') => field.name().map(Self::Stored),
            Some(b'{') => checked(field).map(Box::new).map(Self::InPlace),
            _ => field.expected(message!(wanted_machine)),
        }
    }
}

/// A machine whose own lines have been tried.
fn checked(field: &Field) -> Option<MachineJson> {
    let json = MachineJson::read(field, ())?;
    if let Err(fault) = check_own_lines(&json.clone().into()) {
        field.findings.fault(FaultCode::Contradiction, &format!("{}{}", field.pointer, fault.pointer), fault.detail);
    }
    Some(json)
}

/// A speed in millimetres a minute.
fn feed(field: &Field) -> Option<f64> {
    let speed = Some(field.positive(FASTEST)?).filter(|&speed| speed >= SLOWEST);
    speed.or_else(|| field.unlike(FaultCode::BelowMinimum, message!(wanted_speed_unit)))
}

fn clearance(field: &Field) -> Option<f64> {
    field.number(0.0, LARGEST_CLEARANCE)
}

/// Seconds.
fn wait(field: &Field) -> Option<f64> {
    field.number(0.0, LONGEST_WAIT)
}

fn torches(field: &Field) -> Option<TorchesJson> {
    let torches = TorchesJson::read(field, ())?;
    if torches.most_spacing.is_some_and(|most| most < torches.least_spacing) {
        let pointer = format!("{}/most_spacing", field.pointer);
        field.findings.fault(FaultCode::Contradiction, &pointer, message!(torch_spacings_cross));
    }
    Some(torches)
}

/// By rising thickness, however they are listed: a thin plate must never get the kerf of a thick one.
fn rows(field: &Field) -> Option<Vec<RowJson>> {
    let entries = field.list(MOST_ROWS, || message!(plural_rows))?;
    let mut rows = all(entries.iter().map(|entry| RowJson::read(entry, ())))?;
    if rows.is_empty() {
        return field.refuse(FaultCode::TooFew, message!(machine_rows_empty));
    }

    for (index, row) in rows.iter().enumerate() {
        if rows[..index].iter().any(|earlier| (earlier.up_to - row.up_to).abs() <= Grade::THICKNESS_TOLERANCE) {
            let detail = message!(json_repeated_row, thickness = row.up_to);
            field.findings.fault(FaultCode::Duplicate, &format!("{}/up_to", entries[index].pointer), detail);
        }
    }
    rows.sort_by(|a, b| a.up_to.total_cmp(&b.up_to));
    Some(rows)
}

fn own_lines(field: &Field) -> Option<Vec<String>> {
    field.each(MOST_LINES, || message!(plural_lines), own_line)
}

fn needed_lines(field: &Field) -> Option<Vec<String>> {
    let lines = Some(own_lines(field)?).filter(|lines| lines.iter().any(|line| !line.is_empty()));
    lines.or_else(|| field.refuse(FaultCode::TooFew, message!(machine_lines_empty)))
}

fn own_line(field: &Field) -> Option<String> {
    let line = field.text()?.trim().to_owned();
    if !line.chars().all(|letter| (' '..='~').contains(&letter)) {
        return field.refuse(FaultCode::BadCharacter, message!(machine_line_not_ascii));
    }
    if PLACES.iter().fold(line.clone(), |rest, place| rest.replace(place, "")).contains(['{', '}']) {
        let [one, other, third] = PLACES;
        return field.refuse(FaultCode::UnknownValue, message!(machine_line_unknown_place, one, other, third));
    }
    Some(line)
}
