//! The words of each control. `docs/machines.md` names their sources. A machine's own lines replace single entries.

use super::dialect::{Dialect, Notation, SpeedWord, Switch};
use super::grid::Grid;
use crate::cutting::Format;

const NONE: Switch = Switch { on: &[], off: &[] };

const LINUXCNC: Dialect = Dialect {
    ending: "ngc",
    notation: Notation::AbsoluteWords,
    grid: Grid { decimals: 3 },
    line_end: "\n",
    speed: SpeedWord::OwnLine,
    notice: None,
    torch_stop: &["(MSG,{})", "M0"],
    // Without a tolerance, it rounds corners as much as its speed asks.
    start: &["G21 G64 P0.05"],
    modes: &["G17 G21 G40 G90 G91.1 G94"],
    end: &["M2"],
    marks: Switch { on: &["T1 M6"], off: &["T0 M6"] },
    marker: Switch { on: &["M3 S1"], off: &["M5"] },
    torch: Switch { on: &["M3 S1", "G4 P{pierce_s}"], off: &["M5"] },
    small_hole: NONE,
    for_plasma: None,
};

/// The pierce time and the speed are those of the material that is chosen on the control.
pub(super) const QTPLASMAC: Dialect = Dialect {
    speed: SpeedWord::Fixed("F#<_hal[plasmac.cut-feed-rate]>"),
    start: &["G21 G40 G49 G64 P0.1 G80 G90 G92.1 G94 G97", "M52 P1"],
    // The scribe is tool 1 and spindle 1. `G43 H0` applies the offset of the tool that is loaded.
    marks: Switch { on: &["T1 M6", "G43 H0"], off: &["T0 M6", "G43 H0"] },
    marker: Switch { on: &["M3 $1 S1"], off: &["M5 $1"] },
    torch: Switch { on: &["M3 $0 S1"], off: &["M5 $0"] },
    // Output 2 holds the height, and output 3 is the speed in per cent.
    small_hole: Switch { on: &["M62 P2", "M67 E3 Q{hole_percent}"], off: &["M68 E3 Q0", "M65 P2"] },
    ..LINUXCNC
};

/// Hypertherm's. It takes the pierce time from its own settings.
const EIA: Dialect = Dialect { for_plasma: Some(&EIA_FOR_PLASMA), ..EIA_FOR_GAS };

const EIA_FOR_GAS: Dialect = Dialect {
    ending: "cnc",
    notation: Notation::IncrementalWords,
    grid: Grid { decimals: 3 },
    line_end: "\r\n",
    speed: SpeedWord::OwnLine,
    notice: Some("M00"),
    // The control shows a comment only after a stop.
    torch_stop: &["M00", "({})"],
    start: &[],
    modes: &["G21", "G91", "G40"],
    end: &["M02"],
    marks: Switch { on: &["M11"], off: &["M12"] },
    marker: Switch { on: &["M09"], off: &["M10"] },
    torch: Switch { on: &["M07"], off: &["M08"] },
    small_hole: Switch { on: &["M50"], off: &["M51"] },
    for_plasma: None,
};

/// The plasma torch marks too, so a process is selected, and there is no offset.
const EIA_FOR_PLASMA: Dialect = Dialect { marks: Switch { on: &["M36 T3"], off: &["M36 T1"] }, ..EIA_FOR_GAS };

/// No source says which of `M38` and `M39` holds the height, so neither is sent.
const FANGLING: Dialect = Dialect {
    ending: "txt",
    speed: SpeedWord::OnTheMove,
    notice: None,
    torch_stop: &["({})", "M00"],
    modes: &["G21", "G91", "G92 X0 Y0", "G40"],
    marks: NONE,
    small_hole: NONE,
    ..EIA_FOR_GAS
};

const ESSI: Dialect = Dialect { for_plasma: Some(&ESSI_FOR_PLASMA), ..ESSI_FOR_GAS };

const ESSI_FOR_GAS: Dialect = Dialect {
    ending: "esi",
    notation: Notation::SignedIncrements,
    grid: Grid { decimals: 1 },
    line_end: "\r\n",
    speed: SpeedWord::OwnLine,
    notice: None,
    torch_stop: &["0", "3", "{}", "4"],
    start: &[],
    // Metric, incremental, and no kerf compensation.
    modes: &["71", "81", "38"],
    end: &["63", "0"],
    marks: Switch { on: &["11"], off: &["12"] },
    marker: Switch { on: &["9"], off: &["10"] },
    torch: Switch { on: &["7"], off: &["8"] },
    small_hole: Switch { on: &["48"], off: &["47"] },
    for_plasma: None,
};

const ESSI_FOR_PLASMA: Dialect = Dialect { torch: Switch { on: &["53"], off: &["54"] }, ..ESSI_FOR_GAS };

pub(super) fn dialect_of(format: Format) -> &'static Dialect {
    match format {
        Format::LinuxCnc => &LINUXCNC,
        Format::QtPlasmaC => &QTPLASMAC,
        Format::Eia => &EIA,
        Format::Fangling => &FANGLING,
        Format::Essi => &ESSI,
    }
}
