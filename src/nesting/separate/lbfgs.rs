//! Minimises a smooth function of many variables by limited-memory BFGS (Nocedal, 1980).
//!
//! It is our own because the energy must be inlined into the caller's vector instructions, a step must be capped so
//! that no piece jumps through another, and the energy itself says when the goal is met. General crates allow none.

const MEMORY: usize = 6;
/// Progress is judged over so many steps.
const WINDOW: usize = 8;

pub trait Energy {
    /// The value at `point`, with its gradient written to `gradient`. `None` ends the descent here: the goal is met.
    fn at(&mut self, point: &[f64], gradient: &mut [f64]) -> Option<f64>;
}

pub struct Limits {
    pub steps: usize,
    /// Of one variable in one step.
    pub longest_step: f64,
    /// It stops when a window of steps gains less than this plus `least_share` of the value.
    pub least_gain: f64,
    pub least_share: f64,
}

/// Moves `point` downhill. Returns the value there, or `None` if the goal was met.
#[inline(always)]
pub fn descend(energy: &mut impl Energy, point: &mut Vec<f64>, limits: &Limits) -> Option<f64> {
    let zeros = vec![0.0; point.len()];
    let mut here = Sample { point: std::mem::take(point), gradient: zeros.clone(), value: 0.0 };
    let mut there = Sample { point: zeros.clone(), gradient: zeros.clone(), value: 0.0 };
    let (mut history, mut direction) = (Vec::with_capacity(MEMORY), zeros);

    let mut is_met = !here.measure(energy);
    let mut earlier = here.value;
    for step in 1..=if is_met { 0 } else { limits.steps } {
        direction.copy_from_slice(&here.gradient);
        apply_curvature(&mut history, &mut direction);

        match search_line(energy, &here, &direction, limits.longest_step, &mut there) {
            Line::Lower => remember(&mut history, &here, &there),
            Line::GoalMet => is_met = true,
            Line::NoLower if history.is_empty() => break,
            Line::NoLower => {
                history.clear();
                continue;
            }
        }
        std::mem::swap(&mut here, &mut there);

        let least_gain = limits.least_gain + limits.least_share * here.value;
        if is_met || (step % WINDOW == 0 && std::mem::replace(&mut earlier, here.value) - here.value < least_gain) {
            break;
        }
    }

    *point = here.point;
    (!is_met).then_some(here.value)
}

struct Sample {
    point: Vec<f64>,
    gradient: Vec<f64>,
    value: f64,
}

impl Sample {
    /// False if the goal is met here.
    #[inline(always)]
    fn measure(&mut self, energy: &mut impl Energy) -> bool {
        energy.at(&self.point, &mut self.gradient).map(|value| self.value = value).is_some()
    }
}

enum Line {
    Lower,
    NoLower,
    GoalMet,
}

/// Backtracks against `direction` until the value falls enough (Armijo's rule). `there` is the last point tried.
#[inline(always)]
fn search_line(
    energy: &mut impl Energy,
    here: &Sample,
    direction: &[f64],
    longest_step: f64,
    there: &mut Sample,
) -> Line {
    let longest =
        direction.iter().fold(f64::MIN_POSITIVE, |longest, d| if d.abs() > longest { d.abs() } else { longest });
    let (slope, mut length) = (dot(direction, &here.gradient), (longest_step / longest).min(1.0));

    for _ in 0..6 {
        there
            .point
            .iter_mut()
            .zip(here.point.iter().zip(direction))
            .for_each(|(to, (from, way))| *to = from - length * way);
        if !there.measure(energy) {
            return Line::GoalMet;
        } else if there.value < here.value - 1e-4 * length * slope {
            return Line::Lower;
        }

        let parabola = 0.5 * length * slope / (there.value - here.value + length * slope);
        length *= if parabola > 0.05 { parabola.min(0.5) } else { 0.05 };
    }
    Line::NoLower
}

#[inline(always)]
fn remember(history: &mut Vec<Change>, here: &Sample, there: &Sample) {
    let mut change = if history.len() == MEMORY { history.remove(0) } else { Change::default() };
    difference(&mut change.point, &there.point, &here.point);
    difference(&mut change.gradient, &there.gradient, &here.gradient);

    change.curvature = dot(&change.point, &change.gradient);
    if change.curvature > 1e-9 * dot(&change.point, &change.point) {
        history.push(change);
    }
}

#[derive(Default)]
struct Change {
    point: Vec<f64>,
    gradient: Vec<f64>,
    curvature: f64,
    share: f64,
}

/// Multiplies `direction` by the inverse Hessian that the history suggests.
#[inline(always)]
fn apply_curvature(history: &mut [Change], direction: &mut [f64]) {
    for change in history.iter_mut().rev() {
        change.share = dot(&change.point, direction) / change.curvature;
        direction.iter_mut().zip(&change.gradient).for_each(|(way, part)| *way -= change.share * part);
    }
    let scale = history.last().map_or(0.5, |last| last.curvature / dot(&last.gradient, &last.gradient));
    direction.iter_mut().for_each(|way| *way *= scale);
    for change in history {
        let share = change.share - dot(&change.gradient, direction) / change.curvature;
        direction.iter_mut().zip(&change.point).for_each(|(way, part)| *way += share * part);
    }
}

#[inline(always)]
fn difference(into: &mut Vec<f64>, after: &[f64], before: &[f64]) {
    into.clear();
    into.extend(after.iter().zip(before).map(|(after, before)| after - before));
}

/// In eight running sums, which the compiler turns into vector instructions.
#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_chunks, a_rest), (b_chunks, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a_chunks.iter().zip(b_chunks) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::{Energy, Limits, descend};

    /// Rosenbrock's curved valley, whose least value is 0 at (1, 1).
    struct Valley {
        goal: f64,
    }

    impl Energy for Valley {
        fn at(&mut self, point: &[f64], gradient: &mut [f64]) -> Option<f64> {
            let (x, off) = (point[0], point[1] - point[0] * point[0]);
            gradient.copy_from_slice(&[-2.0 * (1.0 - x) - 400.0 * x * off, 200.0 * off]);
            Some((1.0 - x).powi(2) + 100.0 * off * off).filter(|&value| value > self.goal)
        }
    }

    fn descended(goal: f64, steps: usize, longest_step: f64) -> (Option<f64>, Vec<f64>) {
        let mut point = vec![0.0, 1.0];
        let limits = Limits { steps, longest_step, least_gain: 0.0, least_share: 0.0 };
        (descend(&mut Valley { goal }, &mut point, &limits), point)
    }

    #[test]
    fn it_follows_a_curved_valley_to_its_bottom() {
        let (value, point) = descended(-1.0, 100, 0.5);
        assert!(value.unwrap() < 1e-12 && point.iter().all(|x| (x - 1.0).abs() < 1e-5), "{point:?}");
    }

    #[test]
    fn it_ends_at_the_point_that_meets_the_goal() {
        let (value, point) = descended(0.01, 100, 0.5);
        assert_eq!((value, Valley { goal: 0.01 }.at(&point, &mut [0.0; 2])), (None, None));
        assert!(point[0] < 0.999, "{point:?}");
    }

    #[test]
    fn no_step_is_longer_than_its_cap() {
        assert!((descended(-1.0, 3, 0.01).1[1] - 0.97).abs() < 1e-9);
    }
}
