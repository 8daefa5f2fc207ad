//! A layout as a program for its cutting machine. Each is read back and verified before it is given out.

mod dialect;
mod extract;
mod grid;
mod own_lines;
mod read;
mod switching;
mod tables;

use std::fmt::Display;

use self::dialect::Dialect;
pub(crate) use self::extract::Extract;
use self::grid::GridMove;
pub(crate) use self::own_lines::check_own_lines;
use self::switching::Switching;
use self::tables::dialect_of;
use crate::cutting::{Burn, Format, Process, Route, Starts, Stroke, StrokeKind, TorchSetting, Uncuttable, verify};
use crate::geometry::{Edge, Point};
use crate::text::{decimal, folded};

/// LinuxCNC takes lines of 255 characters, and older controls show fewer.
const LONGEST_COMMENT: usize = 72;

/// A verified program, in two pieces. Its [`Heading`] goes between them, since that can change after it is planned.
#[derive(Clone)]
pub(crate) struct Program {
    pub format: Format,
    /// The lines before the heading.
    pub head: String,
    pub body: String,
}

/// The comments near a program's start.
#[derive(Default)]
pub(crate) struct Heading {
    /// Why no one should cut from it.
    pub notice: Option<String>,
    pub titles: Vec<String>,
    /// The size and the steel. The plates of one pattern may have several names for it.
    pub plates: Vec<String>,
    /// The other steels that its parts were ordered in.
    pub ordered_as: Vec<String>,
}

impl Format {
    pub(crate) const ALL: [Self; 5] = [Self::LinuxCnc, Self::QtPlasmaC, Self::Eia, Self::Fangling, Self::Essi];

    /// Of a program's file.
    pub(crate) fn ending(self) -> &'static str {
        dialect_of(self).ending
    }
}

impl Program {
    pub(crate) fn text(&self, heading: &Heading) -> String {
        let dialect = dialect_of(self.format);
        let mut lines: Vec<String> =
            heading.notice.iter().flat_map(|notice| comment(dialect, "Plan", notice)).collect();
        if let Some(stop) = dialect.notice.filter(|_| !lines.is_empty()) {
            lines.insert(0, stop.to_owned());
        }
        for (kind, texts) in
            [("Plan", &heading.titles), ("Plate", &heading.plates), ("Ordered as", &heading.ordered_as)]
        {
            lines.extend(texts.iter().flat_map(|text| comment(dialect, kind, text)));
        }
        [self.head.as_str(), &dialect.text(&lines), &self.body].concat()
    }

    /// The machine's own lines are for its own format only.
    pub(crate) fn of(route: &Route, format: Option<Format>) -> Result<Self, Uncuttable> {
        Self::of_extract(route, format, &Extract::default())
    }

    /// What it leaves out as done is verified together with it.
    pub(crate) fn of_extract(route: &Route, format: Option<Format>, extract: &Extract) -> Result<Self, Uncuttable> {
        let format = format.unwrap_or(route.machine.format);
        let starts = if format == route.machine.format { route.process.starts } else { format.usual_starts() };
        let process = Process { starts, ..route.process };

        // A path that was made for another control may start off the plate, and one whose strokes rely on each other has
        // gaps without some parts. Numbers of cuts mean the stored path.
        let is_for_other_starts = starts == Starts::Pierce && route.process.starts != starts;
        let has_gaps = !extract.skip.is_empty() && route.toolpath.has_linked_strokes(route.nest.plate);
        let needs_own_path = (is_for_other_starts || has_gaps) && extract.from_cut.is_none();
        let own_path = needs_own_path.then(|| extract.own_path(&route.nest, &process)).transpose()?;
        let selection = extract.select(own_path.as_ref().unwrap_or(&route.toolpath));

        let dialect = dialect_of(format);
        let switching = Switching::of(route.machine, format, &process);
        let writer = Writer { route, extract, dialect, switching: &switching, at: [0; 2], lines: Vec::new() };
        let program = writer.program(format, &selection.to_do);

        let read = read::burns(&program.text(&Heading::default()), switching.setup).map_err(Uncuttable::Unsafe)?;
        let on_plate = |burn: Burn| Burn { moves: shifted(burn.moves, extract.zero).collect(), ..burn };
        let burns: Vec<Burn> = selection.done.iter().map(Burn::from).chain(read.into_iter().map(on_plate)).collect();
        verify(&extract.of_nest(&route.nest), &process, &burns, dialect.grid.rounding())?;
        Ok(program)
    }
}

fn shifted(moves: impl IntoIterator<Item = Edge>, by: Point) -> impl Iterator<Item = Edge> {
    moves.into_iter().map(move |edge| Edge { start: edge.start + by, end: edge.end + by, ..edge })
}

struct Writer<'a> {
    route: &'a Route<'a>,
    extract: &'a Extract,
    dialect: &'a Dialect,
    switching: &'a Switching,
    /// On the grid, so that steps from it add up to the true point.
    at: [i64; 2],
    lines: Vec<String>,
}

impl Writer<'_> {
    fn program(mut self, format: Format, strokes: &[Stroke]) -> Program {
        let (route, dialect) = (self.route, self.dialect);
        self.fixed(&self.switching.start);
        let head = dialect.text(&std::mem::take(&mut self.lines));

        self.comment("Kerf", format_args!("{} mm is in the path", decimal(route.process.kerf, 2)));
        self.describe_extract();
        self.fixed(dialect.modes);

        let (marks, cuts) = strokes.split_at(strokes.partition_point(|stroke| stroke.kind == StrokeKind::Mark));
        if !marks.is_empty() {
            self.fixed(&self.switching.marks.on);
            marks.iter().for_each(|mark| self.mark(mark));
            self.fixed(&self.switching.marks.off);
        }
        let mut torches = TorchSetting::ONE;
        for chain in cuts.chunk_by(|one, next| next.runs_on_from(one)) {
            self.set_torches(&mut torches, chain[0].torches());
            self.cut(chain);
        }
        self.set_torches(&mut torches, TorchSetting::ONE);

        self.fixed(&self.switching.end);
        Program { format, head, body: dialect.text(&self.lines) }
    }

    fn describe_extract(&mut self) {
        let Extract { skip, from_cut, zero } = self.extract;
        if *zero != Point::default() {
            let [x, y] = [zero.x, zero.y].map(|value| decimal(value, 2).replace('-', "minus "));
            self.comment("Zero", format_args!("is at X {x} Y {y} of the plate"));
        }
        if !skip.is_empty() {
            self.comment("Parts", format_args!("left out {}", skip.len()));
        }
        if let Some(number) = from_cut {
            self.comment("From", format_args!("cut {number}"));
        }
    }

    fn mark(&mut self, mark: &Stroke) {
        let Some(steps) = self.approach(mark) else { return };
        self.fixed(&self.switching.marker.on);
        self.feed(&steps, mark);
        self.fixed(&self.switching.marker.off);
    }

    fn set_torches(&mut self, setting: &mut TorchSetting, wanted: TorchSetting) {
        if std::mem::replace(setting, wanted) == wanted {
            return;
        }
        let words = match wanted {
            TorchSetting { count: 1, .. } => "TORCHES 1".to_owned(),
            TorchSetting { count, spacing } => format!("TORCHES {count} AT {spacing:.3}"),
        };
        self.lines.extend(self.dialect.torch_stop.iter().map(|line| line.replace("{}", &words)));
    }

    /// The strokes of one lighting of the torch.
    fn cut(&mut self, chain: &[Stroke]) {
        let first = &chain[0];
        self.name(first);
        let Some(steps) = self.approach(first) else { return };
        let small_hole = Some(&self.switching.small_hole).filter(|_| first.is_small_hole(&self.route.process));
        self.fixed(&self.switching.torch.on);
        small_hole.iter().for_each(|lines| self.fixed(&lines.on));
        self.feed(&steps, first);
        for next in &chain[1..] {
            self.name(next);
            self.steps(next).iter().for_each(|steps| self.feed(steps, next));
        }
        self.fixed(&self.switching.torch.off);
        small_hole.iter().for_each(|lines| self.fixed(&lines.off));
    }

    fn name(&mut self, cut: &Stroke) {
        match cut.part.map(|part| self.route.nest.parts[part].name) {
            Some(name) if cut.kind == StrokeKind::Outline => self.comment("Part", name),
            Some(name) => self.comment("Hole", name),
            None => self.comment("Crop", "line"),
        }
    }

    /// `None` if the format is too coarse to show the stroke at all.
    fn steps(&self, stroke: &Stroke) -> Option<Vec<GridMove>> {
        let moves = shifted(stroke.moves(), -self.extract.zero);
        Some(self.dialect.grid.steps(moves)).filter(|steps| !steps.is_empty())
    }

    /// Moves to the stroke's start, and gives its steps.
    fn approach(&mut self, stroke: &Stroke) -> Option<Vec<GridMove>> {
        let steps = self.steps(stroke)?;
        if self.at != steps[0].from || !self.dialect.is_incremental() {
            self.lines.extend(self.dialect.rapid(&GridMove { from: self.at, to: steps[0].from, arc: None }));
        }
        Some(steps)
    }

    /// The speed comes after the lines that light the torch, which may have set another.
    fn feed(&mut self, steps: &[GridMove], stroke: &Stroke) {
        self.lines.extend(self.dialect.stroke(steps, stroke.speed(&self.route.process)));
        self.at = steps.last().map_or(self.at, |step| step.to);
    }

    fn fixed(&mut self, lines: &[impl AsRef<str>]) {
        self.lines.extend(lines.iter().map(|line| line.as_ref().to_owned()));
    }

    fn comment(&mut self, kind: &str, text: impl Display) {
        self.lines.extend(comment(self.dialect, kind, text));
    }
}

/// Our own word comes first, since LinuxCNC obeys a comment that starts with `MSG` or `LOGOPEN`, and in ESSI a line of
/// `4` ends one. The rest has no sign that means anything in any format.
fn comment(dialect: &Dialect, kind: &str, text: impl Display) -> Vec<String> {
    let plain = |letter: char| if letter.is_ascii_alphanumeric() || " ._".contains(letter) { letter } else { '_' };
    let text: String = folded(&format!("{kind} {text}")).chars().take(LONGEST_COMMENT).map(plain).collect();
    dialect.comment(text.to_ascii_uppercase())
}
