//! The page of one pattern: its picture, its parts and its leftovers.

use std::ops::RangeInclusive;

use super::Report;
use super::figures::runs;
use super::pages::{Column, Element, MARGIN, PAGE, Pages};
use super::picture::{Named, Picture};
use super::side_bar::{self, SIDE_BAR};
use super::text::{Align, Style};
use super::zero::ZeroCorner;
use crate::cutting::TorchSetting;
use crate::export::{ExportError, Pattern, Tally, Whereabouts, short_code};
use crate::geometry::Point;
use crate::messages::{Message, message};
use crate::planning::{Axis, Item, Layout, weight_kg};

/// Points. The picture and the lists lie left of the side bar.
const WIDTH: f64 = PAGE.x - 2.0 * MARGIN - SIDE_BAR - 20.0;
const PICTURE_HEIGHTS: RangeInclusive<f64> = 230.0..=290.0;
/// Of the table of leftovers, so that a pattern with thousands of repeats does not fill a ream.
const MOST_LEFTOVER_ROWS: usize = 100;

pub(super) fn write<'a>(report: &Report<'a>, pattern: &Pattern<'a>, pages: &mut Pages<'a>) -> Result<(), ExportError> {
    let language = &report.language;
    let title =
        message!(paper_pattern_title, number = pattern.layout.pattern, grade = report.steel_of(pattern)).to(*language);
    let notice = pattern.notice();
    pages.start(&title, WIDTH, notice.clone());
    side_bar::write(report, pattern, pages);

    pages.text(&caption(report, pattern), Point::new(MARGIN, pages.y), WIDTH, Style::BODY, Align::Left);
    if !pattern.discarded.is_empty() {
        let numbers: Vec<usize> = pattern.discarded.iter().map(|plate| plate.number).collect();
        pages.alert(message!(paper_discarded_plates, numbers = runs(&numbers)));
    }

    remarks(report, pattern, pages);

    let tallies = report.items.on(pattern.layout)?;
    if pattern.is_to_cut() && tallies.iter().any(|tally| report.edition.is_cancelled(tally.item)) {
        pages.alert(message!(paper_has_cancelled_parts));
    }
    let zero = pattern.layout.cutting_s.map(|_| ZeroCorner::of(&pattern.layout.plate.shape));
    zero.iter().for_each(|zero| pages.paragraph(zero.description()));
    way_of_cutting(pattern.layout, pages);

    let (corner, room) =
        (Point::new(MARGIN, pages.y + 10.0), Point::new(WIDTH, picture_height(pattern, &tallies, pages)));
    let mut picture = Picture::new(pattern.layout, corner, room, notice);
    picture.add_parts(&tallies, &report.keys);
    picture.add_leftovers(leftover_names(report, pattern));
    picture.zero = zero;
    // The picture of a repeated pattern stands for whole plates too.
    picture.crosses_uncut_parts = pattern.plates.len() == 1;
    let keyed: Vec<bool> = picture.keyed_parts().collect();
    pages.y += 10.0 + picture.height();
    pages.add(Element::Picture(picture));

    parts(report, pattern, tallies.iter().zip(keyed), pages);
    leftovers(report, pattern, pages);
    Ok(())
}

/// What is special about this plate, or has happened to it.
fn remarks(report: &Report, pattern: &Pattern, pages: &mut Pages) {
    let plates = pattern.plates.iter().chain(&pattern.discarded);
    let replaced = plates.filter(|plate| report.edition.is_replaced(plate.layout));
    let replaced: Vec<usize> = replaced.map(|plate| plate.number).collect();
    if !replaced.is_empty() {
        pages.alert(message!(paper_replaced_plates, numbers = runs(&replaced)));
    }

    for plate in pattern.plates.iter().filter(|plate| !plate.layout.not_cut.is_empty()) {
        pages.alert(message!(paper_stopped_plate, number = plate.number, count = plate.layout.not_cut.len()));
    }

    let Layout { plate, replaces, .. } = pattern.layout;
    replaces.iter().for_each(|&id| pages.paragraph(message!(paper_replaces, code = short_code(id))));
    plate.owner.iter().for_each(|owner| pages.paragraph(message!(paper_owner_is, owner)));
    match plate.rolling {
        Some(Axis::X) => pages.paragraph(message!(paper_rolled_along_x)),
        Some(Axis::Y) => pages.paragraph(message!(paper_rolled_along_y)),
        None => {}
    }
}

/// What the operator must know of common lines, and when to set the torches.
fn way_of_cutting(layout: &Layout, pages: &mut Pages) {
    if layout.figures.saved.common_lines > 0.0 {
        pages.paragraph(message!(paper_has_common_lines, kerf = layout.rules.kerf));
    }
    for (cut, TorchSetting { count, spacing }) in layout.toolpath.iter().flat_map(|toolpath| toolpath.torch_changes()) {
        pages.paragraph(match cut {
            Some(cut) if count > 1 => message!(paper_set_torches, cut, count, spacing),
            Some(cut) => message!(paper_set_one_torch, cut),
            None => message!(paper_end_with_one_torch),
        });
    }
}

/// The picture gives way a little, if the lists then fit under it.
fn picture_height(pattern: &Pattern, tallies: &[Tally], pages: &Pages) -> f64 {
    let leftovers = pattern.plates.len() * pattern.layout.leftovers.len();
    let spare = pages.room_beside_tables(&[tallies.len(), leftovers]) - 10.0;
    if PICTURE_HEIGHTS.contains(&spare) { spare } else { *PICTURE_HEIGHTS.end() }
}

/// What to put on the table, and where it lies.
fn caption(Report { edition, items, language, notation, .. }: &Report, pattern: &Pattern) -> String {
    let plate = &pattern.layout.plate;
    let name = notation.plate(plate);
    let name = if plate.leftover_id.is_some() { name } else { message!(paper_plate_named, name).to(*language) };
    let mut facts = vec![name, format!("{} mm", notation.size(&plate.shape))];

    // Where the plates differ, the summary lists them.
    let shared = |field: fn(&Whereabouts) -> Option<&String>| {
        let mut values = pattern.plates.iter().map(|plate| edition.steel_of(plate.layout).and_then(field));
        values.next().flatten().filter(|&first| values.all(|value| value == Some(first)))
    };
    facts.extend(
        shared(|steel| steel.location.as_ref()).map(|rack| message!(paper_location_is, location = rack).to(*language)),
    );
    facts.extend(shared(|steel| steel.heat_number.as_ref()).map(|heat| message!(paper_heat_is, heat).to(*language)));
    facts.extend(
        items
            .order
            .machine_named(pattern.group.machine.as_deref())
            .and_then(|machine| machine.id.as_ref())
            .map(|id| message!(paper_machine_is, machine = id).to(*language)),
    );
    facts.extend(
        pattern
            .layout
            .cutting_s
            .map(|seconds| message!(paper_time_per_plate, time = notation.duration(seconds)).to(*language)),
    );
    facts.join("  ·  ")
}

fn leftover_keys<'a>(report: &'a Report) -> &'a [String] {
    &report.keys[report.items.order.items.len()..]
}

/// Each plate of a repeated pattern gives its leftovers other codes, so the picture has only their keys.
fn leftover_names<'a>(report: &'a Report, pattern: &'a Pattern) -> impl Iterator<Item = Named<'a>> {
    pattern.layout.leftovers.iter().zip(leftover_keys(report)).map(|(leftover, key)| {
        let code = if pattern.plates.len() == 1 { short_code(leftover.id) } else { key.clone() };
        Named { name: message!(paper_leftover_named, code).to(report.language), key }
    })
}

fn parts<'a>(
    report: &Report,
    pattern: &Pattern,
    keyed: impl Iterator<Item = (&'a Tally<'a>, bool)>,
    pages: &mut Pages,
) {
    let columns = [
        Column::text(message!(paper_key), 0.6).optional(),
        Column::text(message!(paper_item), 3.6),
        Column::text(message!(paper_size), 1.5),
        Column::number(message!(paper_kg_each)),
        Column::number(message!(paper_holes_to_drill)).optional(),
        Column::number(message!(paper_per_plate)),
        Column::number(message!(paper_all_plates)),
    ];
    let rows = keyed.map(|(tally, is_keyed)| {
        let weight = weight_kg(tally.item.shape.area(), pattern.group.grade.thickness, pattern.layout.plate.density);
        [
            if is_keyed { report.keys[tally.index].clone() } else { String::new() },
            part_name(report, pattern, tally.item),
            report.notation.size(&tally.item.shape),
            report.notation.fixed(weight, 2),
            Some(pattern.group.to_drill(&tally.item.id))
                .filter(|&holes| holes > 0)
                .map_or_else(String::new, |holes| holes.to_string()),
            tally.copies.to_string(),
            pattern.plates.iter().map(|plate| tally.made_on(plate.layout)).sum::<usize>().to_string(),
        ]
    });
    pages.table(message!(paper_parts), columns, rows);
}

/// With what the operator must know of it.
fn part_name<'a>(report: &Report<'a>, pattern: &Pattern<'a>, item: &Item) -> String {
    let mut name = item.label().into_owned();
    if !report.own_grades(pattern).iter().all(|own| own.matches(item.ordered_grade())) {
        let ordered = report.notation.grade(item.ordered_grade());
        name = message!(paper_ordered_as, what = name, ordered).to(report.language);
    }
    if report.edition.is_cancelled(item) { message!(paper_cancelled, what = name).to(report.language) } else { name }
}

fn leftovers(report: &Report, pattern: &Pattern, pages: &mut Pages) {
    let columns = [
        Column::text(message!(paper_key), 0.6),
        Column::text(message!(paper_code), 1.2),
        Column::text(message!(paper_plate_number), 1.0),
        Column::text(message!(paper_size), 1.8),
        Column::text(message!(paper_heat_number), 1.7),
        Column::text(message!(paper_location), 1.4),
        Column::number(Message::verbatim("kg")),
    ];
    let mut rows = pattern.plates.iter().flat_map(|plate| {
        plate.layout.leftovers.iter().zip(leftover_keys(report)).map(|(leftover, key)| {
            let record = report.edition.whereabouts.get(&leftover.id);
            [
                key.clone(),
                short_code(leftover.id),
                plate.number.to_string(),
                report.notation.size(&leftover.shape),
                record.and_then(|record| record.heat_number.clone()).unwrap_or_default(),
                record.and_then(|record| record.location.clone()).unwrap_or_default(),
                report.notation.kilograms(leftover.weight_kg),
            ]
        })
    });

    pages.table(message!(paper_leftovers_to_keep), columns, rows.by_ref().take(MOST_LEFTOVER_ROWS));
    if rows.next().is_some() {
        pages.paragraph(message!(paper_more_leftovers));
    }
}
