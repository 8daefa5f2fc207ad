//! Turns a machine into its JSON and back, with the starting values for what is left out.

use super::{BedJson, FormatJson, LeadJson, LinesJson, MachineJson, RowJson, StartsJson, TorchesJson};
use crate::cutting::{
    Bed, Format, Lead, Machine, MachineRow, OwnLines, StartingPierce, StartingValues, Starts, Torches,
};

same_variants!(Format, FormatJson: LinuxCnc, QtPlasmaC, Eia, Fangling, Essi);
same_variants!(Starts, StartsJson: Pierce, Any, Edge);
same_variants!(Lead, LeadJson: Arc, Line);

impl From<RowJson> for MachineRow {
    fn from(json: RowJson) -> Self {
        let pierce = StartingPierce::of(json.up_to, json.speed);
        Self {
            up_to: json.up_to,
            kerf: json.kerf,
            gap: json.gap,
            margin: json.margin.unwrap_or(StartingValues::for_thickness(json.up_to).margin),
            speed: json.speed,
            pierce_s: json.pierce_s.unwrap_or(pierce.seconds),
            pierce_clearance: json.pierce_clearance.unwrap_or(pierce.clearance),
            least_hole: json.least_hole,
            hole_speed: json.hole_speed.unwrap_or(json.speed),
            slow_hole: json.slow_hole,
            edge_start_s: json.edge_start_s.or(json.pierce_s).unwrap_or(pierce.seconds),
            common_line: json.common_line.unwrap_or(false),
        }
    }
}

/// Every value is written out, so that other starting values in a later release change no accepted order.
impl From<MachineRow> for RowJson {
    fn from(row: MachineRow) -> Self {
        Self {
            up_to: row.up_to,
            kerf: row.kerf,
            gap: row.gap,
            margin: Some(row.margin),
            speed: row.speed,
            pierce_s: Some(row.pierce_s),
            pierce_clearance: Some(row.pierce_clearance),
            least_hole: row.least_hole,
            hole_speed: Some(row.hole_speed).filter(|&speed| speed != row.speed),
            slow_hole: row.slow_hole,
            edge_start_s: Some(row.edge_start_s).filter(|&seconds| seconds != row.pierce_s),
            common_line: row.common_line.then_some(true),
        }
    }
}

impl From<Torches> for TorchesJson {
    fn from(Torches { count, least_spacing, most_spacing, setup_s }: Torches) -> Self {
        Self { count, least_spacing, most_spacing: Some(most_spacing).filter(|most| most.is_finite()), setup_s }
    }
}

impl From<TorchesJson> for Torches {
    fn from(TorchesJson { count, least_spacing, most_spacing, setup_s }: TorchesJson) -> Self {
        Self { count, least_spacing, most_spacing: most_spacing.unwrap_or(f64::INFINITY), setup_s }
    }
}

impl From<OwnLines> for LinesJson {
    fn from(lines: OwnLines) -> Self {
        Self {
            start: lines.start,
            end: lines.end,
            torch_on: lines.torch_on,
            torch_off: lines.torch_off,
            marks_start: lines.marks_start,
            marks_end: lines.marks_end,
            marker_on: lines.marker_on,
            marker_off: lines.marker_off,
            hole_start: lines.hole_start,
            hole_end: lines.hole_end,
        }
    }
}

impl From<LinesJson> for OwnLines {
    fn from(lines: LinesJson) -> Self {
        Self {
            start: lines.start,
            end: lines.end,
            torch_on: lines.torch_on,
            torch_off: lines.torch_off,
            marks_start: lines.marks_start,
            marks_end: lines.marks_end,
            marker_on: lines.marker_on,
            marker_off: lines.marker_off,
            hole_start: lines.hole_start,
            hole_end: lines.hole_end,
        }
    }
}

impl From<&Machine> for MachineJson {
    fn from(machine: &Machine) -> Self {
        let machine = machine.clone();

        Self {
            id: machine.id,
            note: machine.note,
            format: machine.format.into(),
            bed: machine.bed.map(|Bed { width, height }| BedJson { width, height }),
            min_thickness: machine.min_thickness,
            out_of_service: machine.out_of_service,
            rapid_speed: machine.rapid_speed,
            marker: machine.marker,
            mark_names: machine.mark_names,
            marking_speed: machine.marking_speed,
            hourly_rate: machine.hourly_rate,
            acceleration: machine.acceleration,
            load_s: Some(machine.load_s).filter(|&seconds| seconds > 0.0),
            torches: machine.torches.map(TorchesJson::from),
            lead: machine.lead.into(),
            starts: Some(machine.starts).filter(|&starts| starts != machine.format.usual_starts()).map(Into::into),
            lines: Some(machine.lines).filter(|lines| *lines != OwnLines::default()).map(LinesJson::from),
            by_thickness: machine.rows.into_iter().map(RowJson::from).collect(),
        }
    }
}

impl From<MachineJson> for Machine {
    fn from(json: MachineJson) -> Self {
        Self {
            id: json.id,
            note: json.note,
            format: json.format.into(),
            bed: json.bed.map(|BedJson { width, height }| Bed { width, height }),
            min_thickness: json.min_thickness,
            out_of_service: json.out_of_service,
            rapid_speed: json.rapid_speed,
            marker: json.marker,
            mark_names: json.mark_names,
            marking_speed: json.marking_speed,
            hourly_rate: json.hourly_rate,
            acceleration: json.acceleration,
            load_s: json.load_s.unwrap_or(0.0),
            torches: json.torches.map(Torches::from),
            lead: json.lead.into(),
            starts: json.starts.map_or(Format::from(json.format).usual_starts(), Starts::from),
            lines: json.lines.map(OwnLines::from).unwrap_or_default(),
            rows: json.by_thickness.into_iter().map(MachineRow::from).collect(),
        }
    }
}
