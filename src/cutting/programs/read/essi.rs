//! What the lines of ESSI do to a control.

use super::{Control, Mistake, Move, Outcome, TorchCodes, Turn};

/// Height control on and off, no kerf compensation, metric units and incremental moves.
const HARMLESS: [u16; 5] = [47, 48, 38, 71, 81];
/// A speed, and a speed in per cent. Each is followed by `+` and its value.
const SPEEDS: [&str; 2] = ["39+", "140+"];
/// Which of these, or 0, ends a program is a setting of the control. Where 0 does not, it is a stop.
const ENDS: [u16; 3] = [63, 64, 99];

impl Control {
    pub(super) fn read_essi(&mut self, line: &str) -> Outcome {
        if self.modes.is_in_comment {
            self.modes.is_in_comment = line != "4";
            return Ok(());
        }
        if line.starts_with(['+', '-']) {
            return self.go(read_move(line, self.modes.is_rapid).ok_or(Mistake::Unreadable)?);
        }
        if SPEEDS.iter().filter_map(|code| line.strip_prefix(code)).any(|speed| speed.parse::<f64>().is_ok()) {
            return Ok(());
        }
        match line.parse() {
            Ok(function) => self.apply_function(function),
            Err(_) if line.starts_with(|first: char| first.is_ascii_digit()) => Err(Mistake::UnknownCode(line.into())),
            Err(_) => Err(Mistake::Unreadable),
        }
    }

    fn apply_function(&mut self, function: u16) -> Outcome {
        match function {
            _ if function == self.setup.torch.on => self.switch_on(false)?,
            _ if function == self.setup.torch.off => self.switch_off(false),
            // On a control that lights plasma with another code, the usual one only closes the gas.
            _ if function == TorchCodes::HYPERTHERM.off => {}
            0 => (self.has_stopped, self.has_ended) = (true, true),
            3 => self.modes.is_in_comment = true,
            5 | 6 => self.modes.is_rapid = function == 5,
            9 => self.switch_on(true)?,
            10 => self.switch_off(true),
            11 | 12 => self.modes.is_marking = function == 11,
            _ if ENDS.contains(&function) => self.has_ended = true,
            _ if HARMLESS.contains(&function) => {}
            _ => return Err(Mistake::UnknownCode(function.to_string())),
        }
        Ok(())
    }
}

/// Signed tenths of a millimetre: the end, and for an arc its centre and then a sign alone for its direction.
fn read_move(line: &str, is_rapid: bool) -> Option<Move> {
    let (numbers, direction) = match line.strip_suffix(['+', '-']) {
        Some(numbers) => (numbers, Some(line.ends_with('+'))),
        None => (line, None),
    };
    let signs = numbers.matches(['+', '-']).map(|sign| if sign == "-" { -100 } else { 100 });
    let tenths = numbers.split(['+', '-']).skip(1).map(|digits| digits.parse::<u32>().ok());
    let values: Vec<i64> =
        signs.zip(tenths).map(|(sign, tenths)| Some(sign * i64::from(tenths?))).collect::<Option<_>>()?;

    match (&values[..], direction) {
        (&[x, y], None) => Some(Move { target: [Some(x), Some(y)], is_rapid, arc: None }),
        (&[x, y, i, j], Some(is_counter_clockwise)) => {
            let arc = Some(Turn { centre: [i, j], is_counter_clockwise });
            Some(Move { target: [Some(x), Some(y)], is_rapid, arc })
        }
        _ => None,
    }
}
