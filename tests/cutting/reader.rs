//! Reads programs back, with none of the product's code.

use std::f64::consts::TAU;

use platenest::geometry::Point;

#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub to: Point,
    /// The centre, and 1 for counter-clockwise or -1.
    pub arc: Option<(Point, f64)>,
}

#[derive(Clone, Debug)]
pub struct Stroke {
    pub is_mark: bool,
    pub start: Point,
    pub moves: Vec<Move>,
}

impl Stroke {
    /// Within 0.005 mm of the path.
    pub fn points(&self) -> Vec<Point> {
        let mut points = vec![self.start];
        for Move { to, arc } in &self.moves {
            if let Some((centre, turn)) = *arc {
                let from = points[points.len() - 1] - centre;
                let sweep = turn * (turn * ((*to - centre).angle() - from.angle())).rem_euclid(TAU);
                let steps = (sweep.abs() * (from.length() / 0.04).sqrt()).ceil().max(2.0);
                points.extend(
                    (1..steps as u32)
                        .map(|step| centre + from.turned(Point::from_angle(sweep * f64::from(step) / steps))),
                );
            }
            points.push(*to);
        }
        points
    }
}

#[derive(Default)]
struct Table {
    at: Point,
    is_on: bool,
    strokes: Vec<Stroke>,
    /// How far each further torch is from the first, in +y.
    followers: Vec<f64>,
}

impl Table {
    fn switch_on(&mut self, is_mark: bool) {
        assert!(!std::mem::replace(&mut self.is_on, true));
        self.strokes.push(Stroke { is_mark, start: self.at, moves: Vec::new() });
    }

    /// The strokes of the further torches follow that of the first.
    fn switch_off(&mut self) {
        let was_on = std::mem::replace(&mut self.is_on, false);
        let Some(first) = self.strokes.last().filter(|_| was_on).cloned() else { return };
        for shift in self.followers.iter().map(|&y| Point::new(0.0, y)) {
            let shifted =
                |own: &Move| Move { to: own.to + shift, arc: own.arc.map(|(centre, turn)| (centre + shift, turn)) };
            let moves = first.moves.iter().map(shifted).collect();
            self.strokes.push(Stroke { is_mark: first.is_mark, start: first.start + shift, moves });
        }
    }

    fn read_comment(&mut self, comment: &str) {
        let Some((_, setting)) = comment.trim_end_matches(')').split_once("TORCHES ") else { return };
        let (count, spacing) = setting.split_once(" AT ").unwrap_or((setting, "0"));
        self.followers = (1..count.parse::<u32>().unwrap())
            .map(|torch| f64::from(torch) * spacing.parse::<f64>().unwrap())
            .collect();
    }

    fn go(&mut self, to: Point, is_rapid: bool, arc: Option<(Point, f64)>) {
        assert_ne!(is_rapid, self.is_on, "at {to:?}");
        if self.is_on {
            let arc = arc.map(|(offset, turn)| (self.at + offset, turn));
            self.strokes.last_mut().unwrap().moves.push(Move { to, arc });
        }
        self.at = to;
    }
}

/// Any format but ESSI.
pub fn words(text: &str) -> Vec<Stroke> {
    let (mut table, mut is_incremental, mut tool) = (Table::default(), false, 0.0);
    for line in text.lines() {
        if line.starts_with(['(', 'F']) {
            table.read_comment(line);
            continue;
        }
        let value = |letter| {
            line.split(' ').find_map(|word| word.strip_prefix(letter)).map(|value| value.parse::<f64>().unwrap())
        };
        let pair = |x, y| Some(Point::new(value(x)?, value(y)?));
        is_incremental |= line == "G91";
        tool = value('T').unwrap_or(tool);

        match value('M').map(|code| code as u8) {
            Some(code @ (3 | 7 | 9)) => table.switch_on(code == 9 || tool == 1.0),
            Some(5 | 8 | 10) => table.switch_off(),
            _ => {}
        }
        if let (Some(code @ ..4.0), Some(target)) = (value('G'), pair('X', 'Y')) {
            let to = if is_incremental { table.at + target } else { target };
            table.go(to, code == 0.0, pair('I', 'J').map(|centre| (centre, if code == 3.0 { 1.0 } else { -1.0 })));
        }
    }
    table.strokes
}

pub fn essi(text: &str) -> Vec<Stroke> {
    let (mut table, mut is_rapid, mut lines) = (Table::default(), false, text.lines());
    while let Some(line) = lines.next() {
        let spaced = line.replace('+', " +").replace('-', " -");
        let numbers: Vec<f64> =
            spaced.split(' ').filter_map(|word| word.parse().ok()).map(|tenths: f64| tenths / 10.0).collect();
        match line {
            "3" => {
                table.read_comment(lines.next().unwrap());
                assert_eq!(lines.next(), Some("4"));
            }
            "5" | "6" => is_rapid = line == "5",
            "7" | "53" | "9" => table.switch_on(line == "9"),
            "8" | "54" | "10" => table.switch_off(),
            _ if line.starts_with(['+', '-']) => {
                let turn = if line.ends_with('-') { -1.0 } else { 1.0 };
                let arc = (numbers.len() == 4).then(|| (Point::new(numbers[2], numbers[3]), turn));
                table.go(table.at + Point::new(numbers[0], numbers[1]), is_rapid, arc);
            }
            _ => {}
        }
    }
    table.strokes
}

/// The calls that LinuxCNC's `rs274` prints.
pub fn calls(text: &str) -> Vec<Stroke> {
    let (mut table, mut tool) = (Table::default(), 0.0);
    for (name, arguments) in text.lines().filter_map(|line| line.split_once("N..... ")?.1.split_once('(')) {
        let numbers: Vec<f64> = arguments.split([',', ')']).filter_map(|word| word.trim().parse().ok()).collect();
        let point = |first: usize| Point::new(numbers[first], numbers[first + 1]);
        match name {
            "SELECT_TOOL" => tool = numbers[0],
            "START_SPINDLE_CLOCKWISE" => table.switch_on(tool == 1.0),
            "STOP_SPINDLE_TURNING" => table.is_on = false,
            "STRAIGHT_TRAVERSE" | "STRAIGHT_FEED" => table.go(point(0), name == "STRAIGHT_TRAVERSE", None),
            "ARC_FEED" => table.go(point(0), false, Some((point(2) - table.at, numbers[4].signum()))),
            _ => {}
        }
    }
    table.strokes
}
