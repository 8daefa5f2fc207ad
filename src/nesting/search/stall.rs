//! Says when a search that has no stated time limit has stopped gaining. Times are shares of the budget.

#[derive(Debug, PartialEq)]
pub enum Pace {
    Going,
    /// It has stalled once, and should turn to its late, fine work.
    Slowed,
    Stalled,
}

/// A search stalls when it has gained nothing for `patience`, and for as long as it took to come so far.
pub struct Stall {
    patience: f64,
    start: f64,
    last_gain: f64,
    has_slowed: bool,
}

impl Stall {
    pub fn new(start: f64, patience: f64) -> Self {
        Self { patience, start, last_gain: start, has_slowed: false }
    }

    pub fn pace(&mut self, now: f64, has_gained: bool) -> Pace {
        if has_gained {
            self.last_gain = now;
        } else if now - self.last_gain > (self.last_gain - self.start).max(self.patience) {
            if std::mem::replace(&mut self.has_slowed, true) {
                return Pace::Stalled;
            }
            self.last_gain = now;
        }
        if self.has_slowed { Pace::Slowed } else { Pace::Going }
    }
}

#[cfg(test)]
mod tests {
    use super::{Pace, Stall};

    #[test]
    fn a_second_wait_without_gain_ends_the_search() {
        let mut stall = Stall::new(10.0, 2.0);
        let paces = [12.0, 12.5, 15.0, 15.5].map(|now| stall.pace(now, false));
        assert_eq!(paces, [Pace::Going, Pace::Slowed, Pace::Slowed, Pace::Stalled]);
    }

    #[test]
    fn a_late_gain_earns_as_long_again() {
        let mut stall = Stall::new(0.0, 1.0);
        let paces = [(5.0, true), (10.0, false), (10.5, false)].map(|(now, gained)| stall.pace(now, gained));
        assert_eq!(paces, [Pace::Going, Pace::Going, Pace::Slowed]);
    }

    #[test]
    fn endless_patience_never_stalls() {
        assert_eq!(Stall::new(0.0, f64::INFINITY).pace(1e9, false), Pace::Going);
    }
}
