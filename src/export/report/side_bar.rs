//! The right edge of a pattern's page: how many to cut, the QR code, and one plate's figures.

use super::Report;
use super::figures::runs;
use super::pages::{Element, MARGIN, PAGE, Pages};
use super::text::{Align, Style};
use crate::export::{Pattern, Standing, short_code};
use crate::geometry::Point;
use crate::messages::message;
use crate::text::decimal;

/// Points.
pub(super) const SIDE_BAR: f64 = 180.0;
const CODE_SIDE: f64 = 110.0;
const LEFT: f64 = PAGE.x - MARGIN - SIDE_BAR;

pub(super) fn write(report: &Report, pattern: &Pattern, pages: &mut Pages) {
    let language = report.language;
    let mut line = |content: &str, y, style| pages.text(content, Point::new(LEFT, y), SIDE_BAR, style, Align::Left);
    let numbers = |wanted: fn(Standing) -> bool| -> Vec<usize> {
        pattern.plates.iter().filter(|plate| wanted(plate.standing)).map(|plate| plate.number).collect()
    };
    let (all, cut) = (numbers(|_| true), numbers(|standing| standing == Standing::Cut));

    let order = match (pattern.standing, all.len() - cut.len()) {
        (Standing::Planned, _) if pattern.notice().is_some() => message!(paper_do_not_cut).to(language),
        (Standing::Planned, 1) => message!(paper_cut_one_plate).to(language),
        (Standing::Planned, count) => message!(paper_cut_plates, count).to(language),
        (Standing::Cut, _) => message!(paper_already_cut).to(language),
        (Standing::Quote | Standing::Discarded, _) => message!(paper_do_not_cut).to(language),
    };
    line(&order, MARGIN + 16.0, Style::FIGURE);
    line(&message!(paper_plate_numbers, numbers = runs(&all)).to(language), MARGIN + 32.0, Style::BODY);
    if pattern.standing == Standing::Planned && !cut.is_empty() {
        line(&message!(paper_already_cut_numbers, numbers = runs(&cut)).to(language), MARGIN + 45.0, Style::BODY);
    }

    let (id, top) = (pattern.layout.id, MARGIN + 58.0);
    line(&short_code(id), top + CODE_SIDE + 18.0, Style::BODY);
    line(&message!(paper_each_plate).to(language), top + CODE_SIDE + 44.0, Style::HEADING);
    let page = |url: &String| format!("{}/layouts/{id}", url.trim_end_matches('/'));
    let link = report.edition.public_url.as_ref().map_or_else(|| id.urn().to_string(), page);
    pages.add(Element::Code { link, corner: Point::new(LEFT, top), side: CODE_SIDE });

    figures(report, pattern, top + CODE_SIDE + 44.0, pages);
}

fn figures(Report { plan, language, notation, .. }: &Report, pattern: &Pattern, mut y: f64, pages: &mut Pages) {
    let Pattern { group, layout, plates, .. } = pattern;
    let steel = plan.provenance.get(&layout.id).filter(|_| plates.len() == 1);
    let sums = layout.figures;
    let weight = |kg| format!("{} kg", notation.kilograms(kg));
    let length = |mm| format!("{} mm", language.number(decimal(mm, 2)));

    for (name, value) in [
        (message!(paper_plate), weight(sums.plate_kg)),
        (message!(paper_parts), weight(sums.parts_kg)),
        (message!(paper_leftovers), weight(sums.leftovers_kg)),
        (message!(paper_scrap), weight(sums.scrap_kg())),
        (message!(paper_utilization), notation.percent(sums.utilization())),
        (message!(paper_used_width), length(layout.used_width.ceil())),
        (message!(paper_cut_length), format!("{} m", notation.metres(sums.cut_length))),
        (message!(paper_pierces), sums.pierces.to_string()),
        (message!(paper_spacing), length(group.rules.spacing)),
        (message!(paper_margin), length(group.rules.margin)),
        (message!(paper_heat_number), steel.and_then(|steel| steel.heat_number.clone()).unwrap_or_default()),
        (message!(paper_cut_by), String::new()),
    ] {
        // The empty ones are filled in by hand.
        y += if value.is_empty() { 26.0 } else { 15.0 };
        pages.text(&name.to(*language), Point::new(LEFT, y), SIDE_BAR * 0.58, Style::BODY, Align::Left);
        pages.text(&value, Point::new(LEFT + SIDE_BAR, y), SIDE_BAR * 0.48, Style::BODY, Align::Right);
        pages.add(Element::Rule { start: Point::new(LEFT, y + 4.0), length: SIDE_BAR });
    }
}
