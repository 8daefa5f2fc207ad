//! What a control's table says, and how moves are written by it.

use super::grid::{Grid, GridMove};
use crate::text::decimal;

type Lines = &'static [&'static str];

pub(super) struct Dialect {
    /// Of a program's file.
    pub ending: &'static str,
    pub notation: Notation,
    pub grid: Grid,
    pub line_end: &'static str,
    pub speed: SpeedWord,
    /// The stop without which the control shows no comment.
    pub notice: Option<&'static str>,
    /// The lines that stop the machine and tell the operator how to set the torches. `{}` stands for those words.
    pub torch_stop: Lines,
    pub start: Lines,
    /// What the moves rely on. A machine cannot replace it.
    pub modes: Lines,
    pub end: Lines,
    /// Around all the marks.
    pub marks: Switch,
    /// Around each mark.
    pub marker: Switch,
    pub torch: Switch,
    /// After the torch is lit in a small hole, and after it is put out.
    pub small_hole: Switch,
    /// Where a plasma machine is switched otherwise.
    pub for_plasma: Option<&'static Self>,
}

pub(super) struct Switch {
    pub on: Lines,
    pub off: Lines,
}

/// In each, an arc's centre is given from its start.
#[derive(PartialEq)]
pub(super) enum Notation {
    AbsoluteWords,
    IncrementalWords,
    SignedIncrements,
}

/// How a stroke's speed is set.
pub(super) enum SpeedWord {
    OwnLine,
    OnTheMove,
    /// This line takes it from the control.
    Fixed(&'static str),
}

impl Dialect {
    pub fn is_incremental(&self) -> bool {
        self.notation != Notation::AbsoluteWords
    }

    pub fn text(&self, lines: &[String]) -> String {
        lines.iter().flat_map(|line| [line, self.line_end]).collect()
    }

    pub fn comment(&self, text: String) -> Vec<String> {
        match self.notation {
            Notation::SignedIncrements => vec!["3".into(), text, "4".into()],
            _ => vec![format!("({text})")],
        }
    }

    pub fn rapid(&self, step: &GridMove) -> Vec<String> {
        match self.notation {
            Notation::SignedIncrements => vec!["5".into(), self.feed(step), "6".into()],
            _ => vec![self.block("G00", step)],
        }
    }

    /// The moves of one stroke, with their speed.
    pub fn stroke(&self, steps: &[GridMove], speed: f64) -> Vec<String> {
        let mut lines: Vec<String> = steps.iter().map(|step| self.feed(step)).collect();
        match self.speed {
            SpeedWord::OwnLine => lines.insert(0, self.speed_word(speed)),
            SpeedWord::OnTheMove => lines[0] = format!("{} {}", lines[0], self.speed_word(speed)),
            SpeedWord::Fixed(line) => lines.insert(0, line.to_owned()),
        }
        lines
    }

    fn speed_word(&self, speed: f64) -> String {
        match self.notation {
            Notation::SignedIncrements => format!("39+{speed:.0}"),
            _ => format!("F{}", decimal(speed, 1)),
        }
    }

    pub fn feed(&self, step: &GridMove) -> String {
        let [x, y] = step.increment();
        match (&self.notation, &step.arc) {
            (Notation::SignedIncrements, None) => format!("{x:+}{y:+}"),
            (Notation::SignedIncrements, Some(turn)) => {
                let [i, j] = turn.centre;
                format!("{x:+}{y:+}{i:+}{j:+}{}", if turn.is_clockwise { '-' } else { '+' })
            }
            (_, None) => self.block("G01", step),
            (_, Some(turn)) => {
                let [i, j] = turn.centre.map(|units| self.grid.millimetres(units));
                format!("{} I{i} J{j}", self.block(if turn.is_clockwise { "G02" } else { "G03" }, step))
            }
        }
    }

    fn block(&self, code: &str, step: &GridMove) -> String {
        let target = if self.is_incremental() { step.increment() } else { step.to };
        let [x, y] = target.map(|units| self.grid.millimetres(units));
        format!("{code} X{x} Y{y}")
    }
}
