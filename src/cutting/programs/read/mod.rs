//! Reads a program as a control would, so that what is verified is the text itself.
//!
//! It knows the codes that we write, and those of a machine's own lines whose effect on the path is known.

mod essi;
mod g_code;
mod words;

use std::f64::consts::TAU;

use crate::cutting::{Burn, Format, TorchSetting};
use crate::geometry::{Edge, Point};
use crate::messages::{Message, message};

/// Why a line cannot stand in a program. Each text names the cure for a machine's own line.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Mistake {
    Unreadable,
    UnknownCode(String),
    StrayMove,
    StrayStart,
    OtherMode,
    EarlyEnd,
    NoDwell,
}

impl From<Mistake> for Message {
    fn from(mistake: Mistake) -> Self {
        match mistake {
            Mistake::Unreadable => message!(line_foreign),
            Mistake::UnknownCode(code) => message!(line_unchecked, code),
            Mistake::StrayMove => message!(line_stray_move),
            Mistake::StrayStart => message!(line_stray_start),
            Mistake::OtherMode => message!(line_other_mode),
            Mistake::EarlyEnd => message!(line_early_end),
            Mistake::NoDwell => message!(line_no_dwell, dwell = "G4 P{pierce_s}"),
        }
    }
}

type Outcome = Result<(), Mistake>;

/// The M codes, or the ESSI functions, with which one kind of control switches its torch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct TorchCodes {
    pub on: u16,
    pub off: u16,
}

impl TorchCodes {
    const HYPERTHERM: Self = Self { on: 7, off: 8 };
    const BURNY: [Self; 2] = [Self { on: 4, off: 3 }, Self { on: 21, off: 20 }];

    /// The usual ones come first.
    pub fn known_in(format: Format) -> &'static [Self] {
        match format {
            Format::LinuxCnc | Format::QtPlasmaC => &[Self { on: 3, off: 5 }],
            Format::Eia => &[Self::HYPERTHERM, Self::BURNY[0], Self::BURNY[1]],
            Format::Fangling => &[Self::HYPERTHERM],
            Format::Essi => &[Self::HYPERTHERM, Self { on: 53, off: 54 }],
        }
    }
}

/// What the reader must know of a control before it reads the first line.
#[derive(Clone, Copy)]
pub(super) struct Setup {
    pub format: Format,
    pub torch: TorchCodes,
    /// In LinuxCNC it is tool 1.
    pub has_marker: bool,
    /// The marker is spindle 1, as in QtPlasmaC. Otherwise it is spindle 0, like the torch, while its tool is loaded.
    pub has_marker_spindle: bool,
    /// Lines come before the marks that select the marker. Otherwise its own code is enough.
    pub selects_marker: bool,
    /// Seconds that the program must wait between lighting the torch and moving it.
    pub least_dwell: f64,
}

/// What changes the meaning of a move. The default is what our moves need, apart from `is_incremental`.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Modes {
    is_incremental: bool,
    is_in_inches: bool,
    compensates_kerf: bool,
    has_other_plane: bool,
    has_absolute_centres: bool,
    has_other_feed_unit: bool,
    has_other_zero: bool,
    /// The marker's tool is loaded, or its offset is on.
    is_marking: bool,
    /// Between ESSI's `5` and `6`.
    is_rapid: bool,
    /// Between ESSI's `3` and `4`.
    is_in_comment: bool,
}

/// Thousandths of a millimetre, along x and y.
type Position = [i64; 2];

/// A move in the plane.
struct Move {
    /// An axis without a value stays.
    target: [Option<i64>; 2],
    is_rapid: bool,
    arc: Option<Turn>,
}

struct Turn {
    /// From the move's start.
    centre: Position,
    is_counter_clockwise: bool,
}

pub(super) struct Control {
    setup: Setup,
    pub modes: Modes,
    at: Position,
    /// The torch went to a place that the program does not give, such as its home.
    is_lost: bool,
    /// The G code of the last move, which holds for a line that names none.
    motion: Option<g_code::Motion>,
    /// The program has set its zero with `G92`.
    has_own_zero: bool,
    /// Seconds since the last tool was lit.
    dwell: f64,
    torches: TorchSetting,
    /// Since the last move: what the operator was told to set, and whether the machine has stopped for that.
    announced: Option<TorchSetting>,
    has_stopped: bool,
    lines_read: usize,
    began_with_percent: bool,
    pub has_ended: bool,
    pub is_burning: bool,
    /// While a tool burns, the last is unfinished.
    pub burns: Vec<Burn>,
}

/// The error says which line is wrong, and why.
pub(super) fn burns(text: &str, setup: Setup) -> Result<Vec<Burn>, Message> {
    let mut control = Control::new(setup);
    for (line, number) in text.lines().zip(1..) {
        control.read(line).map_err(|mistake| message!(program_line_wrong, number, mistake = Message::from(mistake)))?;
    }
    let is_whole = control.has_ended && !control.is_burning && control.torches == TorchSetting::ONE;
    if is_whole { Ok(control.burns) } else { Err(message!(program_no_end)) }
}

impl Control {
    pub fn new(setup: Setup) -> Self {
        Self {
            setup,
            modes: Modes { is_incremental: setup.format == Format::Essi, ..Modes::default() },
            at: [0; 2],
            is_lost: false,
            motion: None,
            has_own_zero: false,
            dwell: 0.0,
            torches: TorchSetting::ONE,
            announced: None,
            has_stopped: false,
            lines_read: 0,
            began_with_percent: false,
            has_ended: false,
            is_burning: false,
            burns: Vec::new(),
        }
    }

    pub fn read(&mut self, line: &str) -> Outcome {
        if line.is_empty() {
            return Ok(());
        }
        self.lines_read += 1;
        self.announced = announced_torches(line).or(self.announced);
        match self.setup.format {
            _ if line == "%" && !self.modes.is_in_comment => self.read_percent_sign(),
            Format::Essi => self.read_essi(line),
            _ => self.read_g_code(line),
        }?;
        self.set_torches()
    }

    /// `None` if the program does not say where the torch is.
    pub fn position(&self) -> Option<Position> {
        (!self.is_lost).then_some(self.at)
    }

    /// The sign stands before a program, or after it. In LinuxCNC the second sign is an end by itself.
    fn read_percent_sign(&mut self) -> Outcome {
        match self.setup.format {
            _ if self.lines_read == 1 => self.began_with_percent = true,
            _ if self.has_ended => {}
            Format::LinuxCnc | Format::QtPlasmaC if self.began_with_percent => self.has_ended = true,
            _ => return Err(Mistake::Unreadable),
        }
        Ok(())
    }

    /// The operator sets the torches once the machine has both stopped and said how. Controls differ in which comes first.
    fn set_torches(&mut self) -> Outcome {
        let Some(setting) = self.announced.take_if(|_| self.has_stopped) else { return Ok(()) };
        if self.is_burning {
            return Err(Mistake::StrayStart);
        }
        self.torches = setting;
        // ESSI's stop is also one of its codes for the end.
        self.has_ended &= self.setup.format != Format::Essi;
        Ok(())
    }

    fn switch_on(&mut self, is_mark: bool) -> Outcome {
        if self.is_burning {
            return Err(Mistake::StrayStart);
        }
        self.is_burning = true;
        self.dwell = 0.0;
        self.burns.push(Burn { is_mark, moves: Vec::new(), torches: self.torches });
        Ok(())
    }

    /// The code for the marker does not stop the torch, nor the other way round.
    fn switch_off(&mut self, is_mark: bool) {
        self.is_burning &= self.burns.last().is_some_and(|burn| burn.is_mark != is_mark);
    }

    fn has_planned_modes(&self) -> bool {
        let Modes { is_incremental, is_marking, is_rapid, .. } = self.modes;
        self.modes == Modes { is_incremental, is_marking, is_rapid, ..Modes::default() }
    }

    fn go(&mut self, way: Move) -> Outcome {
        if self.has_ended {
            return Err(Mistake::EarlyEnd);
        }
        (self.announced, self.has_stopped) = (None, false);

        // A tool burns on every move at the feed, and on no rapid one.
        if way.is_rapid == self.is_burning {
            return Err(Mistake::StrayMove);
        }

        let start = self.at;
        for (axis, value) in self.at.iter_mut().zip(way.target) {
            let origin = if self.modes.is_incremental { *axis } else { 0 };
            *axis = value.map_or(*axis, |value| origin + value);
        }

        if way.is_rapid {
            let names_its_end = !self.modes.is_incremental && way.target.iter().all(Option::is_some);
            self.is_lost = !self.has_planned_modes() || (self.is_lost && !names_its_end);
            return Ok(());
        }
        let edge = self.edge(millimetres(start), millimetres(self.at), way.arc)?;
        self.burn(edge)
    }

    fn burn(&mut self, edge: Edge) -> Outcome {
        let has_planned_modes = self.has_planned_modes();
        let Some(burn) = self.burns.last_mut() else { return Err(Mistake::StrayMove) };
        if !has_planned_modes || self.modes.is_marking != (burn.is_mark && self.setup.selects_marker) {
            return Err(Mistake::OtherMode);
        }
        if self.is_lost {
            return Err(Mistake::StrayMove);
        }
        // A dwell is written to the millisecond.
        if !burn.is_mark && self.dwell < self.setup.least_dwell - 1e-3 {
            return Err(Mistake::NoDwell);
        }
        burn.moves.push(edge);
        Ok(())
    }

    fn edge(&self, start: Point, end: Point, arc: Option<Turn>) -> Result<Edge, Mistake> {
        let Some(arc) = arc else { return Ok(Edge { start, end, bulge: 0.0 }) };
        let from = -millimetres(arc.centre);
        let to = end - start + from;

        // Millimetres by which an arc's two ends may differ in their distance from its centre.
        let mismatch = if self.setup.format == Format::Essi { 0.2 } else { 0.002 };
        if start == end || (from.length() - to.length()).abs() > mismatch {
            return Err(Mistake::Unreadable);
        }
        let turn = from.cross(to).atan2(from.dot(to)).rem_euclid(TAU);
        let sweep = if arc.is_counter_clockwise { turn } else { turn - TAU };
        Ok(Edge { start, end, bulge: (sweep / 4.0).tan() })
    }
}

/// Of a line with a comment such as `TORCHES 4 AT 605.000`, or `TORCHES 1`.
fn announced_torches(line: &str) -> Option<TorchSetting> {
    let comment = line.split_once('(').map_or(line, |(_, comment)| comment.trim_end_matches(')'));
    let words = comment.trim_start_matches("MSG,").strip_prefix("TORCHES ")?;
    let (count, spacing) = words.split_once(" AT ").unwrap_or((words, "0"));
    Some(TorchSetting { count: count.parse().ok()?, spacing: spacing.parse().ok()? })
}

fn millimetres([x, y]: Position) -> Point {
    Point::new(x as f64, y as f64) * 0.001
}
