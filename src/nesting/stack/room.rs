//! What is to be filled, as rows: a plate, or a hole in a piece.

use super::profile::{Profile, ROUNDING, crossings, rows_over};
use crate::geometry::{Bounds, LANES, Point, polygon};

/// Each row has one free stretch. Distances count from `origin`.
pub struct Room {
    pub origin: Point,
    pub starts: Vec<f32>,
    /// With a spare run at the end, for vector instructions.
    pub ends: Vec<f32>,
    pub length: f32,
    /// In rows, of which the last may be there in part.
    pub height: f64,
    pub area: f64,
    /// Not all rows end at `length`.
    pub is_ragged: bool,
    /// By so much a piece may reach past a row's end.
    pub tolerance: f32,
}

impl Room {
    pub fn rectangle(bounds: Bounds, row: f64) -> Self {
        Self::new(bounds, row, vec![(0.0, bounds.width() as f32); rows_over(bounds.height(), row)])
    }

    /// Each row's longest stretch that lies within `bounds`, and inside an odd number of `rings`.
    pub fn within(bounds: Bounds, rings: &[Vec<Point>], row: f64) -> Self {
        let (rows, length) = (rows_over(bounds.height(), row), bounds.width() as f32);
        let mut barred = vec![vec![(length, length)]; rows];
        for crossing in rings.iter().flat_map(|ring| crossings(ring, bounds.min, row, rows)) {
            barred[crossing.row].push((crossing.from.min(length), crossing.to));
        }

        let longest = |(index, mut barred): (usize, Vec<(f32, f32)>)| {
            barred.sort_by(|a, b| a.0.total_cmp(&b.0));
            let level = bounds.min.y + (index as f64 + 0.5) * row;
            let edges: Vec<f64> = rings.iter().flat_map(|ring| polygon::crossings(ring, level)).collect();
            let is_inside = |x: f32| edges.iter().filter(|&&at| at < bounds.min.x + f64::from(x)).count() % 2 == 1;

            let (mut start, mut best) = (0.0_f32, (length, length));
            for (from, to) in barred {
                if from - start > best.1 - best.0 && is_inside(start.midpoint(from)) {
                    best = (start, from);
                }
                start = start.max(to);
            }
            best
        };
        Self::new(bounds, row, barred.into_iter().enumerate().map(longest).collect())
    }

    fn new(bounds: Bounds, row: f64, stretches: Vec<(f32, f32)>) -> Self {
        let length = bounds.width() as f32;
        let area = stretches.iter().map(|(start, end)| f64::from(end - start) * row).sum();
        let (starts, mut ends): (Vec<f32>, Vec<f32>) = stretches.into_iter().unzip();
        let is_ragged = ends.iter().any(|&end| end < length);
        ends.extend([0.0; LANES]);
        Self {
            origin: bounds.min,
            starts,
            ends,
            length,
            height: bounds.height() / row,
            area,
            is_ragged,
            tolerance: 2.0 * f32::EPSILON * length,
        }
    }

    #[inline(always)]
    pub fn rows(&self) -> usize {
        self.starts.len()
    }

    /// The highest row at which a piece can start.
    #[inline(always)]
    pub fn highest_row(&self, profile: &Profile) -> Option<usize> {
        let spare = self.height - profile.height + ROUNDING;
        self.rows().checked_sub(profile.rows()).filter(|_| spare >= 0.0).map(|highest| highest.min(spare as usize))
    }
}
