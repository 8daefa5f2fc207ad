//! What the lines of LinuxCNC and of EIA do to a control.

use super::words::{Word, after_assignment, words};
use super::{Control, Mistake, Move, Outcome, TorchCodes, Turn};
use crate::cutting::Format;

/// LinuxCNC's codes for lathe radii, tool lengths, blending, the end of a cycle and the spindle's speed.
const HARMLESS_G_IN_LINUXCNC: [f64; 8] = [8.0, 43.0, 49.0, 61.0, 61.1, 64.0, 80.0, 97.0];
/// Burny's millimetres, and Hypertherm's choice of oxy-fuel or plasma.
const HARMLESS_G_IN_EIA: [f64; 3] = [71.0, 82.0, 84.0];
/// Pauses, and the height control of Fangling and of Hypertherm.
const HARMLESS_M_IN_EIA: [u16; 5] = [1, 38, 39, 50, 51];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Motion {
    Rapid,
    Straight,
    Clockwise,
    CounterClockwise,
    Probe,
}

/// The words of one line.
struct Block<'a>(Vec<Word<'a>>);

/// What a line's `X` and `Y` mean.
#[derive(PartialEq)]
enum Axes {
    /// The end of a move.
    Target,
    /// The end of a move, in the machine's own coordinates.
    MachineTarget,
    /// Values of one of its G codes, such as the seconds of a dwell.
    Values,
}

impl<'a> Block<'a> {
    fn all(&self, letter: char) -> impl Iterator<Item = &Word<'a>> {
        self.0.iter().filter(move |word| word.letter == letter)
    }

    fn number(&self, letter: char) -> Result<Option<f64>, Mistake> {
        self.all(letter).next().map(Word::number).transpose()
    }

    /// In thousandths of a millimetre.
    fn pair(&self, letters: [char; 2]) -> Result<[Option<i64>; 2], Mistake> {
        let length = |letter| Ok(self.number(letter)?.map(|value| (value * 1000.0).round() as i64));
        Ok([length(letters[0])?, length(letters[1])?])
    }

    /// Fangling reads one G or M word to a line, and takes a speed alone for a repeat of the last M word.
    fn is_plain(&self) -> bool {
        let codes = self.all('G').chain(self.all('M')).count();
        codes == 1 || self.0.is_empty()
    }

    fn has_any(&self, letters: &str) -> bool {
        self.0.iter().any(|word| letters.contains(word.letter))
    }
}

impl Control {
    /// In the order in which LinuxCNC runs a line's words: the tool, the M codes, the modes, the move and the end.
    pub(super) fn read_g_code(&mut self, line: &str) -> Outcome {
        // Setting a named parameter moves nothing.
        let line = if self.is_linuxcnc() { after_assignment(line).unwrap_or(line) } else { line };
        let block = Block(words(line)?);
        if self.is_linuxcnc() {
            self.read_tool(&block)?;
        }

        if self.setup.format == Format::Fangling && !block.is_plain() {
            return Err(Mistake::Unreadable);
        }

        let mut ends = false;
        for word in block.all('M') {
            match word.number()? {
                0.0 => self.has_stopped = true,
                2.0 | 30.0 => ends = true,
                code if code < 0.0 || code.fract() != 0.0 => return Err(word.unknown()),
                code if self.is_linuxcnc() => self.apply_linuxcnc_m(code as u16, word, &block)?,
                code => self.apply_eia_m(code as u16, word, &block)?,
            }
        }

        let mut axes = Axes::Target;
        for word in block.all('G') {
            axes = self.apply_g(word, &block)?.unwrap_or(axes);
        }
        if axes != Axes::Values && block.has_any("XYIJ") {
            self.apply_move(&block)?;
            self.is_lost |= axes == Axes::MachineTarget;
        }
        self.has_ended |= ends;
        Ok(())
    }

    fn is_linuxcnc(&self) -> bool {
        matches!(self.setup.format, Format::LinuxCnc | Format::QtPlasmaC)
    }

    fn read_tool(&mut self, block: &Block) -> Outcome {
        // An O word calls or repeats lines that are not in the text.
        if let Some(word) = block.all('O').next() {
            return Err(word.unknown());
        }
        if let Some(tool) = block.number('T')? {
            self.modes.is_marking = tool == 1.0 && self.setup.has_marker;
        }
        Ok(())
    }

    fn apply_linuxcnc_m(&mut self, code: u16, word: &Word, block: &Block) -> Outcome {
        let spindle = block.number('$')?;
        let is_marker = match spindle {
            None | Some(0.0) => self.modes.is_marking && !self.setup.has_marker_spindle,
            Some(_) => true,
        };
        let has_no_speed = block.all('S').any(|speed| speed.value == Some(0.0));
        match code {
            3 | 4 if has_no_speed => {}
            3 | 4 => self.switch_on(is_marker)?,
            5 if spindle == Some(-1.0) => self.is_burning = false,
            5 => self.switch_off(is_marker),
            // Pauses, the tool change, coolant, overrides, inputs and outputs, and the user's own commands.
            1 | 6..=9 | 48..=53 | 62..=68 | 100..=199 => {}
            _ => return Err(word.unknown()),
        }
        Ok(())
    }

    fn apply_eia_m(&mut self, code: u16, word: &Word, block: &Block) -> Outcome {
        let torch = self.setup.torch;
        match code {
            _ if code == torch.on => self.switch_on(false)?,
            _ if code == torch.off => self.switch_off(false),
            // The usual code does not stop a torch that another code has lit.
            _ if code == TorchCodes::HYPERTHERM.off => {}
            9 => self.switch_on(true)?,
            10 => self.switch_off(true),
            11 | 12 => self.modes.is_marking = code == 11,
            // Hypertherm's processes 3 and 4 are markers.
            36 => self.modes.is_marking = matches!(block.number('T')?, Some(3.0 | 4.0)),
            // Burny's height control.
            14 | 15 if TorchCodes::BURNY.contains(&torch) => {}
            _ if HARMLESS_M_IN_EIA.contains(&code) => {}
            _ => return Err(word.unknown()),
        }
        Ok(())
    }

    /// Gives the meaning of the line's `X` and `Y`, if the code sets one.
    fn apply_g(&mut self, word: &Word, block: &Block) -> Result<Option<Axes>, Mistake> {
        let code = word.number()?;
        match code {
            0.0 => self.motion = Some(Motion::Rapid),
            1.0 => self.motion = Some(Motion::Straight),
            2.0 => self.motion = Some(Motion::Clockwise),
            3.0 => self.motion = Some(Motion::CounterClockwise),
            17.0 | 18.0 | 19.0 => self.modes.has_other_plane = code != 17.0,
            20.0 | 21.0 => self.modes.is_in_inches = code == 20.0,
            40.0 | 41.0 | 42.0 => self.modes.compensates_kerf = code != 40.0,
            90.0 | 91.0 => self.modes.is_incremental = code == 91.0,
            92.0 => return self.set_zero(block).map(|()| Some(Axes::Values)),
            _ if self.is_linuxcnc() => return self.apply_linuxcnc_g(code, word, block),
            // A dwell, a kerf's width and a process variable.
            4.0 | 43.0 | 59.0 => return Ok(Some(Axes::Values)),
            _ if HARMLESS_G_IN_EIA.contains(&code) => {}
            _ => return Err(word.unknown()),
        }
        Ok(None)
    }

    fn apply_linuxcnc_g(&mut self, code: f64, word: &Word, block: &Block) -> Result<Option<Axes>, Mistake> {
        match code {
            4.0 => self.dwell += block.all('P').next().ok_or(Mistake::Unreadable)?.value.unwrap_or(0.0),
            // A touch-off sets the zero of the height alone.
            10.0 if !block.has_any("XYR") => {}
            // Homing moves the axes that it names, or else all of them.
            28.0 | 30.0 => {
                self.is_lost |= block.has_any("XY") || !block.has_any("Z");
                return Ok(Some(Axes::Values));
            }
            38.2 | 38.3 | 38.4 | 38.5 => self.motion = Some(Motion::Probe),
            53.0 => return Ok(Some(Axes::MachineTarget)),
            // The program may choose its coordinate system, but only before it burns.
            54.0 | 55.0 | 56.0 | 57.0 | 58.0 | 59.0 => {
                self.is_lost = true;
                self.modes.has_other_zero |= !self.burns.is_empty();
            }
            90.1 | 91.1 => self.modes.has_absolute_centres = code == 90.1,
            92.1 | 92.2 => self.modes.has_other_zero |= self.has_own_zero,
            93.0 | 94.0 | 95.0 => self.modes.has_other_feed_unit = code != 94.0,
            _ if HARMLESS_G_IN_LINUXCNC.contains(&code) => {}
            _ => return Err(word.unknown()),
        }
        Ok(None)
    }

    /// `G92 X0 Y0` before any move says that the operator has put the torch on the plate's zero.
    fn set_zero(&mut self, block: &Block) -> Outcome {
        if block.has_any("XY") {
            let names_zero = block.pair(['X', 'Y'])?.iter().flatten().all(|&value| value == 0);
            self.modes.has_other_zero |= !names_zero || self.at != [0, 0];
            self.has_own_zero = true;
        }
        Ok(())
    }

    fn apply_move(&mut self, block: &Block) -> Outcome {
        let motion = self.motion.ok_or(Mistake::Unreadable)?;
        let arc = match (motion, block.pair(['I', 'J'])?) {
            (Motion::Rapid | Motion::Straight, [None, None]) => None,
            (Motion::Clockwise | Motion::CounterClockwise, [Some(i), Some(j)]) => {
                Some(Turn { centre: [i, j], is_counter_clockwise: motion == Motion::CounterClockwise })
            }
            (Motion::Probe, _) => return Err(Mistake::StrayMove),
            _ => return Err(Mistake::Unreadable),
        };
        self.go(Move { target: block.pair(['X', 'Y'])?, is_rapid: motion == Motion::Rapid, arc })
    }
}
