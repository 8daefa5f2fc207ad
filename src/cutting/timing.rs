//! How long a toolpath takes on its machine, and how much of that each saving has spared.

use std::ops::Add;

use super::toolpath::edges::heading_at;
use super::{Nest, Process, Stroke, StrokeKind, Toolpath, TorchSetting};
use crate::geometry::Edge;

/// The torch stops at a corner whose angle has a smaller cosine. That is 20 degrees.
const SMOOTH_TURN: f64 = 0.94;

/// What a toolpath asks of its machine.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Work {
    /// With the loading of the plate.
    pub seconds: f64,
    /// For each part: its own strokes, and its share of all the rest.
    pub part_seconds: Vec<f64>,
    pub saved: TimeSaved,
}

/// The seconds that the same parts would take longer without each saving.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TimeSaved {
    pub common_lines: f64,
    pub edge_starts: f64,
    pub torches: f64,
}

impl Add for TimeSaved {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            common_lines: self.common_lines + other.common_lines,
            edge_starts: self.edge_starts + other.edge_starts,
            torches: self.torches + other.torches,
        }
    }
}

impl Toolpath {
    pub(crate) fn work(&self, nest: &Nest, process: &Process) -> Work {
        let mut work = Work { part_seconds: vec![0.0; nest.parts.len()], ..Work::default() };
        let mut previous: Option<&Stroke> = None;
        for stroke in &self.strokes {
            let rapid = previous.map_or(self.home, Stroke::end).distance(stroke.start());
            let to_start = start_seconds(stroke, previous, process);
            let seconds = to_start + moving_seconds(stroke, process);
            let torches = stroke.torches().count as f64;

            work.seconds += travel_seconds(rapid, process.rapid_speed, process) + seconds;
            stroke.parts().for_each(|part| work.part_seconds[part] += seconds / torches);
            work.saved.torches += seconds * (torches - 1.0);
            if stroke.kind != StrokeKind::Mark {
                work.saved.edge_starts += (process.pierce_s - to_start).max(0.0);
            }
            previous = Some(stroke);
        }

        let setting_up = self.torch_changes().len() as f64 * process.torches.map_or(0.0, |torches| torches.setup_s);
        work.seconds += setting_up + process.load_s;
        work.saved.torches = (work.saved.torches - setting_up).max(0.0);
        work.saved.common_lines = self.saved_by_common_lines(nest, process);

        let with_overhead = work.seconds / work.part_seconds.iter().sum::<f64>();
        work.part_seconds.iter_mut().for_each(|seconds| *seconds *= with_overhead);
        work
    }

    /// Each new setting of the torches, with the number of the cut that it comes before. The last is always for one torch,
    /// and has no number if no cut follows it.
    pub(crate) fn torch_changes(&self) -> Vec<(Option<usize>, TorchSetting)> {
        let wanted = self.numbered().map(|(stroke, number)| (number, stroke.torches()));
        let mut setting = TorchSetting::ONE;
        wanted
            .chain([(None, TorchSetting::ONE)])
            .filter(|(_, next)| std::mem::replace(&mut setting, *next) != *next)
            .collect()
    }

    /// What the outlines' strokes lack of whole outlines, less the starts of outlines that are cut in several strokes.
    fn saved_by_common_lines(&self, nest: &Nest, process: &Process) -> f64 {
        let open = self.strokes.iter().filter(|stroke| stroke.kind == StrokeKind::Outline && !stroke.is_closed());
        let mut is_counted = vec![false; nest.parts.len()];
        let mut seconds = 0.0;
        for (stroke, part) in open.filter_map(|stroke| Some((stroke, stroke.part?))) {
            if !std::mem::replace(&mut is_counted[part], true) {
                let outline = nest.parts[part].contours.cut.iter().filter(|contour| contour.is_outline);
                let whole: f64 = outline.map(|contour| contour.path.perimeter()).sum();
                seconds += 60.0 * whole / process.speed + process.pierce_s;
            }
            seconds -= 60.0 * stroke.edges.iter().map(Edge::length).sum::<f64>() / process.speed + process.pierce_s;
        }
        seconds.max(0.0)
    }
}

fn start_seconds(stroke: &Stroke, previous: Option<&Stroke>, process: &Process) -> f64 {
    if stroke.kind == StrokeKind::Mark || previous.is_some_and(|previous| stroke.runs_on_from(previous)) {
        return 0.0;
    }
    if stroke.starts_at_an_edge { process.edge_start_s } else { process.pierce_s }
}

fn moving_seconds(stroke: &Stroke, process: &Process) -> f64 {
    let speed = stroke.speed(process);
    let moves: Vec<Edge> = stroke.moves().collect();
    let between_stops = moves.chunk_by(|&one, &next| heading_at(one, 1.0).dot(heading_at(next, 0.0)) > SMOOTH_TURN);
    between_stops.map(|run| travel_seconds(run.iter().map(Edge::length).sum(), speed, process)).sum()
}

/// From rest to rest, at `speed` millimetres a minute where the way is long enough to reach it.
fn travel_seconds(length: f64, speed: f64, process: &Process) -> f64 {
    let speed = speed / 60.0;
    match process.acceleration {
        None => length / speed,
        Some(acceleration) if length < speed * speed / acceleration => 2.0 * (length / acceleration).sqrt(),
        Some(acceleration) => length / speed + speed / acceleration,
    }
}
