//! Makes a valid layout of a plate by throwing pieces out.

use super::field::Field;
use crate::nesting::model::{Instance, Layout};

/// Throws out the piece that blocks the most worth for its own, until none overlaps. Gives what stays and its worth,
/// unless that falls to `floor`. `prices` is by kind.
pub fn salvage(instance: &Instance, field: &Field, layout: usize, prices: &[f64], floor: f64) -> Option<(Layout, f64)> {
    let price = |index: u32| prices[field.spots[index as usize].piece.kind(instance)];
    let members = &field.layouts[layout].members;
    let (mut thrown, mut worth) = (Vec::new(), members.iter().map(|&index| price(index)).sum::<f64>());

    while worth > floor {
        let staying = members.iter().copied().filter(|index| !thrown.contains(index));
        let blocking = |index: u32| {
            let links = field.links[index as usize].iter();
            let blocked = links.filter(|link| link.overlap > 0.0 && !thrown.contains(&link.other));
            Some((blocked.map(|link| price(link.other)).reduce(|a, b| a + b)? / price(index), index))
        };
        let Some((_, worst)) = staying.clone().filter_map(blocking).max_by(|a, b| a.0.total_cmp(&b.0)) else {
            let pieces = staying.map(|index| field.spots[index as usize].piece).collect();
            return Some((Layout { plate: field.layouts[layout].plate, pieces }, worth));
        };
        worth -= price(worst);
        thrown.push(worst);
    }
    None
}
