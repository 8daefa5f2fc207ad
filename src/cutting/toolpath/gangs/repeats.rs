//! Finds the settings of the torches that save the most time on one nest.

use std::collections::BTreeMap;

use crate::cutting::{Nest, NestedPart, Torches};

/// Millimetres by which a part may miss the place where its torch cuts it.
const SAME_PLACE: f64 = 0.004;
/// A part's distance is measured to so many of the equal parts above it.
const NEIGHBOURS: usize = 48;
/// So many of the most frequent distances are tried as the torches' spacing.
const TRIED_SPACINGS: usize = 24;

/// One setting of the torches.
pub(super) struct Gang {
    pub spacing: f64,
    /// The parts that are cut together, from the first torch on. All teams are equally large.
    pub teams: Vec<Vec<usize>>,
}

/// Equal parts that lie one above the other. Each comes with its y, which rises.
type Column = Vec<(f64, usize)>;

/// Each saves more than it takes to set up. `seconds` has the time of each part that may be in a team.
pub(super) fn best_gangs(nest: &Nest, seconds: &[Option<f64>], torches: Torches) -> Vec<Gang> {
    let mut columns = columns(nest, seconds);
    let saving =
        |gang: &Gang| gang.teams.iter().flat_map(|team| &team[1..]).filter_map(|&part| seconds[part]).sum::<f64>();

    let mut gangs: Vec<Gang> = Vec::new();
    loop {
        let settings = likely_spacings(&columns, seconds, torches).into_iter();
        let settings = settings.flat_map(|spacing| (2..=torches.count).map(move |count| (spacing, count)));
        let tried = settings.map(|(spacing, count)| Gang {
            spacing,
            teams: columns.iter().flat_map(|column| teams(column, spacing, count)).collect(),
        });

        // The first gang also pays for the way back to one torch.
        let setting_up = torches.setup_s * if gangs.is_empty() { 2.0 } else { 1.0 };
        let best = tried.max_by(|a, b| saving(a).total_cmp(&saving(b)));
        let Some(best) = best.filter(|gang| saving(gang) > setting_up) else { return gangs };

        let mut is_taken = vec![false; seconds.len()];
        best.teams.iter().flatten().for_each(|&part| is_taken[part] = true);
        columns.iter_mut().for_each(|column| column.retain(|&(_, part)| !is_taken[part]));
        gangs.push(best);
    }
}

fn columns(nest: &Nest, seconds: &[Option<f64>]) -> Vec<Column> {
    let offset = |part: usize| nest.parts[part].pose.offset;
    let mut parts: Vec<usize> = (0..seconds.len()).filter(|&part| seconds[part].is_some()).collect();
    parts.sort_by(|&a, &b| offset(a).x.total_cmp(&offset(b).x));

    let mut columns: Vec<Column> = Vec::new();
    for part in parts {
        let first_of = |column: &Column| column[0].1;
        let mut at_its_x =
            columns.iter_mut().rev().take_while(|column| offset(part).x - offset(first_of(column)).x < SAME_PLACE);
        match at_its_x.find(|column| lie_alike(&nest.parts[first_of(column)], &nest.parts[part])) {
            Some(column) => column.push((offset(part).y, part)),
            None => columns.push(vec![(offset(part).y, part)]),
        }
    }
    columns.retain(|column| column.len() > 1);
    columns.iter_mut().for_each(|column| column.sort_by(|a, b| a.0.total_cmp(&b.0)));
    columns
}

/// Equal shapes of two items count too, since one cut makes both.
fn lie_alike(one: &NestedPart, other: &NestedPart) -> bool {
    one.pose.rotation == other.pose.rotation && one.pose.mirrored == other.pose.mirrored && one.shape == other.shape
}

/// In whole thousandths of a millimetre, as a program gives them.
fn likely_spacings(columns: &[Column], seconds: &[Option<f64>], torches: Torches) -> Vec<f64> {
    let mut weights: BTreeMap<i64, f64> = BTreeMap::new();
    for column in columns {
        for (index, &(y, part)) in column.iter().enumerate() {
            let distances = column[index + 1..].iter().take(NEIGHBOURS).map(|(above, _)| ((above - y) * 1e3).round());
            for thousandths in
                distances.filter(|own| (torches.least_spacing..=torches.most_spacing).contains(&(own / 1e3)))
            {
                *weights.entry(thousandths as i64).or_default() += seconds[part].unwrap_or(0.0);
            }
        }
    }
    let mut weights: Vec<(i64, f64)> = weights.into_iter().collect();
    weights.sort_by(|a, b| b.1.total_cmp(&a.1));
    weights.into_iter().take(TRIED_SPACINGS).map(|(thousandths, _)| thousandths as f64 / 1e3).collect()
}

/// From the bottom up, each part leads a team if the others of it are there and still free.
fn teams(column: &Column, spacing: f64, count: usize) -> Vec<Vec<usize>> {
    let mut is_taken = vec![false; column.len()];
    let mut teams = Vec::new();
    for &(y, _) in column {
        let member = |torch: usize| {
            let wanted = y + torch as f64 * spacing;
            let index = column.partition_point(|&(other, _)| other < wanted - SAME_PLACE);
            (column.get(index)?.0 < wanted + SAME_PLACE && !is_taken[index]).then_some(index)
        };
        let Some(members) = (0..count).map(member).collect::<Option<Vec<usize>>>() else { continue };
        members.iter().for_each(|&index| is_taken[index] = true);
        teams.push(members.into_iter().map(|index| column[index].1).collect());
    }
    teams
}
