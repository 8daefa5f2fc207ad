//! The first pages of a plan's report.

use super::pages::{Column, MARGIN, PAGE, Pages};
use super::text::{Align, Style};
use super::{Report, accounts};
use crate::export::{ExportError, Pattern, Standing, short_code};
use crate::geometry::Point;
use crate::messages::message;
use crate::planning::Basis;

const WIDTH: f64 = PAGE.x - 2.0 * MARGIN;

pub(super) fn write(report: &Report, pages: &mut Pages) -> Result<(), ExportError> {
    let Report { plan, edition, language, .. } = report;
    let of_group = plan.groups.iter().find_map(|group| edition.standing.notice_under(group.rules, *language));
    pages.start(&report.title(), WIDTH, edition.standing.notice().map(|notice| notice.to(*language)).or(of_group));
    let dated = message!(paper_made_on, plan = short_code(plan.id), date = edition.planned_on).to(*language);
    pages.text(&dated, Point::new(MARGIN, pages.y), WIDTH, Style::BODY, Align::Left);
    pages.y += 14.0;

    headline(report, pages);
    notices(report, pages);
    unplaced(report, pages);
    material(report, pages);
    patterns(report, pages);
    accounts::steel(report, pages);
    accounts::orders(report, pages)?;
    if plan.quote {
        accounts::costs(report, pages)?;
        accounts::cutting(report, pages)?;
    }
    accounts::savings(report, pages);
    Ok(())
}

fn headline(Report { plan, patterns, language, notation, .. }: &Report, pages: &mut Pages) {
    let total = plan.figures();
    let unplaced: usize = plan.unplaced().map(|unplaced| unplaced.quantity).sum();
    let figures = [
        (message!(paper_table_loads), plan.counted_layouts().count().to_string()),
        (message!(paper_patterns), patterns.len().to_string()),
        (message!(paper_parts), total.parts.to_string()),
        (message!(paper_not_placed), unplaced.to_string()),
        (message!(paper_utilization), notation.percent(total.utilization())),
        (message!(paper_plate_covered), notation.percent(total.coverage())),
        (message!(paper_new_steel), format!("{:.0} kg", plan.new_kg())),
    ];

    for ((name, value), place) in figures.iter().zip(0..) {
        let x = MARGIN + WIDTH / figures.len() as f64 * f64::from(place);
        pages.text(&name.to(*language), Point::new(x, pages.y + 8.0), 100.0, Style::NOTE, Align::Left);
        pages.text(value, Point::new(x, pages.y + 28.0), 100.0, Style::FIGURE, Align::Left);
    }
    pages.y += 36.0;
}

fn notices(Report { plan, edition, .. }: &Report, pages: &mut Pages) {
    let numbered = plan.layouts().zip(1..);
    let discarded = numbered.filter(|(layout, _)| edition.standing_of(layout) == Standing::Discarded);
    let discarded: Vec<usize> = discarded.map(|(_, number)| number).collect();
    if !discarded.is_empty() {
        pages.alert(message!(paper_discarded_plates, numbers = super::figures::runs(&discarded)));
    }
    let replaced = plan.layouts().zip(1..).filter(|(layout, _)| edition.is_replaced(layout));
    let replaced: Vec<usize> = replaced.map(|(_, number)| number).collect();
    if !replaced.is_empty() {
        pages.alert(message!(paper_replaced_plates, numbers = super::figures::runs(&replaced)));
    }
    if edition.standing == Standing::Quote {
        pages.paragraph(message!(paper_is_quote));
    }
    if plan.groups.iter().any(|group| group.rules.basis == Basis::Touching) {
        pages.paragraph(message!(paper_no_kerf));
    }
    for warning in &plan.warnings {
        pages.paragraph(message!(paper_warning, warning = warning.detail));
    }
}

fn unplaced(Report { plan, language, .. }: &Report, pages: &mut Pages) {
    let rows = plan.unplaced().map(|part| [part.item_id.clone(), part.cause(*language), part.quantity.to_string()]);
    let columns = [
        Column::text(message!(paper_item), 4.0),
        Column::text(message!(paper_reason), 4.0),
        Column::number(message!(paper_quantity)),
    ];
    pages.table(message!(paper_unplaced_parts), columns, rows);
}

fn material(Report { plan, notation, .. }: &Report, pages: &mut Pages) {
    let figures = [
        message!(paper_plates),
        message!(paper_parts),
        message!(paper_utilization),
        message!(paper_parts_kg),
        message!(paper_leftovers_kg),
        message!(paper_scrap_kg),
        message!(paper_cut_metres),
        message!(paper_pierces),
    ];
    let columns = std::array::from_fn(|index: usize| match index.checked_sub(1) {
        None => Column::text(message!(paper_grade), 2.5),
        Some(index) => Column::number(figures[index].clone()),
    });
    let rows = plan.groups.iter().map(|group| {
        let sum = group.figures();
        [
            notation.grade(&group.grade),
            group.counted_layouts().count().to_string(),
            sum.parts.to_string(),
            notation.percent(sum.utilization()),
            notation.kilograms(sum.parts_kg),
            notation.kilograms(sum.leftovers_kg),
            notation.kilograms(sum.scrap_kg()),
            notation.metres(sum.cut_length),
            sum.pierces.to_string(),
        ]
    });
    pages.table(message!(paper_material), columns, rows);
}

fn patterns(report: &Report, pages: &mut Pages) {
    let Report { patterns, language, notation, .. } = report;
    let columns = [
        Column::text(message!(paper_pattern), 0.6),
        Column::text(message!(paper_grade), 2.0),
        Column::text(message!(paper_plate), 2.4),
        Column::text(message!(paper_size), 1.4),
        Column::text(message!(paper_status), 0.9),
        Column::number(message!(paper_repeats)),
        Column::number(message!(paper_parts_each)),
        Column::number(message!(paper_utilization)),
    ];
    let rows = patterns.iter().map(|pattern| {
        let Pattern { layout, plates, standing, .. } = pattern;
        [
            layout.pattern.to_string(),
            report.steel_of(pattern),
            notation.plate(&layout.plate),
            notation.size(&layout.plate.shape),
            standing.name().to(*language),
            plates.len().to_string(),
            layout.figures.parts.to_string(),
            notation.percent(layout.figures.utilization()),
        ]
    });
    pages.table(message!(paper_patterns), columns, rows);
}
