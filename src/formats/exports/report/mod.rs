//! The plan as a PDF for the shop floor: a summary, then a page for each pattern.

mod accounts;
mod certificate;
mod ink;
mod pages;
mod paint;
mod picture;
mod text;

pub(crate) use self::certificate::{Certificate, certificate_pdf};
use self::pages::{Column, Element, MARGIN, PAGE, Pages};
use self::picture::Picture;
use self::text::{Align, Style};
use super::{ExportError, Items, Pattern, patterns};
use crate::formats::text::decimal;
use crate::geometry::{Point, Shape};
use crate::nesting::UnplacedReason;
use crate::planning::{Figures, Order, Plan, weight_kg};

/// Points. The picture and the lists lie left of the side bar.
const SIDE_BAR: f64 = 180.0;
const TALLEST_PICTURE: f64 = 290.0;
const CODE_SIDE: f64 = 110.0;

/// A4 pages. Each pattern's QR code leads to its first layout's page under `public_url`, or else holds the layout's id.
pub fn report_pdf(order: &Order, plan: &Plan, public_url: Option<&str>) -> Result<Vec<u8>, ExportError> {
    let kind = if plan.quote { "Quote" } else { "Cutting plan" };
    let title = plan.reference.as_ref().map_or_else(|| kind.to_owned(), |reference| format!("{kind}: {reference}"));
    let (items, patterns) = (Items::of(order), patterns(plan));
    let mut pages = Pages::default();
    summary(&title, plan, &patterns, &mut pages);
    accounts::orders(plan, &items, &mut pages)?;
    accounts::heats(plan, &mut pages);
    if plan.quote {
        accounts::costs(plan, &items, &mut pages)?;
    }

    for pattern in &patterns {
        let id = pattern.layout.id;
        let link = public_url
            .map_or_else(|| id.urn().to_string(), |url| format!("{}/layouts/{id}", url.trim_end_matches('/')));
        let heat = plan.provenance.get(&id).filter(|_| pattern.plates.len() == 1).and_then(|it| it.heat_number.clone());
        pattern_page(pattern, &items, link, heat, &mut pages)?;
    }
    pages.add_footers(&title, &format!("Plan {}", plan.id));
    paint::document(&title, &pages)
}

fn summary(title: &str, plan: &Plan, patterns: &[Pattern], pages: &mut Pages) {
    let width = PAGE.x - 2.0 * MARGIN;
    pages.start(title, width);
    let total = plan.figures();
    let unplaced: usize = plan.unplaced().map(|unplaced| unplaced.quantity).sum();
    let headline = [
        ("Table loads", plan.layouts().count().to_string()),
        ("Patterns", patterns.len().to_string()),
        ("Parts", total.parts.to_string()),
        ("Not placed", unplaced.to_string()),
        ("Utilization", percent(total)),
        ("Plate covered", format!("{:.1}%", total.coverage() * 100.0)),
        ("New steel", format!("{:.0} kg", plan.new_kg())),
    ];
    for ((name, value), place) in headline.iter().zip(0..) {
        let x = MARGIN + width / headline.len() as f64 * f64::from(place);
        pages.text(name, Point::new(x, pages.y + 8.0), 100.0, Style::NOTE, Align::Left);
        pages.text(value, Point::new(x, pages.y + 28.0), 100.0, Style::FIGURE, Align::Left);
    }
    pages.y += 40.0;
    if plan.quote {
        pages.heading("This is a quote: it reserves no plate and is not for cutting.");
    }
    plan.warnings().for_each(|warning| pages.paragraph(&format!("Warning: {}.", warning.detail)));
    let reason = |reason| match reason {
        UnplacedReason::TooLarge => "too large for every plate",
        UnplacedReason::OutOfStock => "the plates on hand are full",
    };
    let rows =
        plan.unplaced().map(|part| [part.item_id.clone(), reason(part.reason).into(), part.quantity.to_string()]);
    let columns = [Column::text("Item", 4.0), Column::text("Reason", 4.0), Column::number("Quantity")];
    pages.table("Parts that are not placed", columns, rows);

    let figures = ["Plates", "Parts", "Utilization", "Parts kg", "Leftovers kg", "Scrap kg", "Cut m", "Pierces"];
    let columns = std::array::from_fn(|index: usize| match index.checked_sub(1) {
        None => Column::text("Thickness and material", 2.5),
        Some(index) => Column::number(figures[index]),
    });
    let rows = plan.groups.iter().map(|group| {
        let sum = group.figures();
        let [parts, leftovers, scrap] = [sum.parts_kg, sum.leftovers_kg, sum.scrap_kg()].map(kilograms);
        let [plates, count, pierces] = [group.layouts.len(), sum.parts, sum.pierces].map(|count| count.to_string());
        [group.grade.to_string(), plates, count, percent(sum), parts, leftovers, scrap, metres(sum.cut_length), pierces]
    });
    pages.table("Material", columns, rows);

    let columns = [
        Column::text("Pattern", 0.7),
        Column::text("Thickness and material", 2.2),
        Column::text("Plate", 3.3),
        Column::text("Size mm", 1.4),
        Column::number("Repeats"),
        Column::number("Parts each"),
        Column::number("Utilization"),
    ];
    let rows = patterns.iter().map(|Pattern { group, layout, plates }| {
        let [number, repeats, parts] =
            [layout.pattern, plates.len(), layout.figures.parts].map(|count| count.to_string());
        let plate = if layout.plate.leftover_id.is_some() {
            format!("leftover {}", layout.plate.id)
        } else {
            layout.plate.id.clone()
        };
        [number, group.grade.to_string(), plate, size(&layout.plate.shape), repeats, parts, percent(layout.figures)]
    });
    pages.table("Patterns", columns, rows);
}

fn pattern_page<'a>(
    pattern: &Pattern<'a>,
    items: &Items<'a>,
    link: String,
    heat_number: Option<String>,
    pages: &mut Pages<'a>,
) -> Result<(), ExportError> {
    let Pattern { group, layout, plates } = pattern;
    let width = PAGE.x - 2.0 * MARGIN - SIDE_BAR - 20.0;
    pages.start(&format!("Pattern {}: {}", layout.pattern, group.grade), width);
    side_bar(pattern, link, heat_number, pages);
    let source = if layout.plate.leftover_id.is_some() { "Leftover" } else { "Plate" };
    let caption = format!("{source} {}, {} mm", layout.plate.id, size(&layout.plate.shape));
    pages.text(&caption, Point::new(MARGIN, pages.y), width, Style::BODY, Align::Left);

    let tallies = items.on(layout)?;
    let rows: Vec<[String; 6]> = (tallies.iter())
        .map(|tally| {
            let weight = weight_kg(tally.item.shape.area(), group.grade.thickness, layout.plate.density);
            let [number, each, all] =
                [tally.index + 1, tally.copies, tally.copies * plates.len()].map(|count| count.to_string());
            [number, tally.item.label().into_owned(), size(&tally.item.shape), format!("{weight:.2}"), each, all]
        })
        .collect();
    let picture = Picture::new(layout, tallies, Point::new(MARGIN, pages.y + 10.0), Point::new(width, TALLEST_PICTURE));
    pages.y += 10.0 + picture.height();
    pages.add(Element::Picture(picture));
    let columns = [
        Column::text("No.", 0.5),
        Column::text("Item", 3.0),
        Column::text("Size mm", 1.5),
        Column::number("kg each"),
        Column::number("Per plate"),
        Column::number("All plates"),
    ];
    pages.table("Parts", columns, rows.into_iter());
    let rows = (layout.leftovers.iter().zip(1..)).map(|(leftover, number)| {
        [format!("L{number}"), leftover.id.to_string(), size(&leftover.shape), kilograms(leftover.weight_kg)]
    });
    let id = if plates.len() > 1 { "Id, from the first plate" } else { "Id" };
    let columns = [Column::text("No.", 0.5), Column::text(id, 4.0), Column::text("Size mm", 2.5), Column::number("kg")];
    pages.table("Leftovers to keep", columns, rows);
    Ok(())
}

fn side_bar(Pattern { group, layout, plates }: &Pattern, link: String, heat_number: Option<String>, pages: &mut Pages) {
    let (left, right) = (PAGE.x - MARGIN - SIDE_BAR, PAGE.x - MARGIN);
    let mut y = MARGIN + 16.0;
    let repeats = if plates.len() == 1 { "Cut 1 plate".into() } else { format!("Cut {} plates", plates.len()) };
    pages.text(&repeats, Point::new(left, y), SIDE_BAR, Style::FIGURE, Align::Left);
    pages.text(&format!("Plate no. {}", runs(plates)), Point::new(left, y + 16.0), SIDE_BAR, Style::BODY, Align::Left);
    pages.add(Element::Code { link, corner: Point::new(left, y + 34.0), side: CODE_SIDE });
    y += CODE_SIDE + 54.0;
    pages.text(&layout.id.to_string(), Point::new(left, y), SIDE_BAR, Style::NOTE, Align::Left);
    y += 26.0;
    pages.text("Each plate", Point::new(left, y), SIDE_BAR, Style::HEADING, Align::Left);
    let figures = layout.figures;
    let (weight, length) = (|kg| format!("{} kg", kilograms(kg)), |mm| format!("{} mm", decimal(mm, 2)));
    for (name, value) in [
        ("Plate", weight(figures.plate_kg)),
        ("Parts", weight(figures.parts_kg)),
        ("Leftovers", weight(figures.leftovers_kg)),
        ("Scrap", weight(figures.scrap_kg())),
        ("Utilization", percent(figures)),
        ("Used width", length(layout.used_width)),
        ("Cut length", format!("{} m", metres(figures.cut_length))),
        ("Pierces", figures.pierces.to_string()),
        ("Spacing", length(group.clearances.spacing)),
        ("Margin", length(group.clearances.margin)),
        ("Heat number", heat_number.unwrap_or_default()),
        ("Cut by", String::new()),
    ] {
        // The empty ones are filled in by hand.
        y += if value.is_empty() { 26.0 } else { 15.0 };
        pages.text(name, Point::new(left, y), SIDE_BAR / 2.0, Style::BODY, Align::Left);
        pages.text(&value, Point::new(right, y), SIDE_BAR / 2.0, Style::BODY, Align::Right);
        pages.add(Element::Rule { start: Point::new(left, y + 4.0), length: SIDE_BAR });
    }
}

/// Such as "1–4, 7".
fn runs(numbers: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    numbers.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(", ")
}

fn size(shape: &Shape) -> String {
    let bounds = shape.bounds();
    format!("{} × {}", decimal(bounds.width(), 1), decimal(bounds.height(), 1))
}

fn percent(figures: Figures) -> String {
    format!("{:.1}%", figures.utilization() * 100.0)
}

fn kilograms(weight: f64) -> String {
    format!("{weight:.1}")
}

fn metres(millimetres: f64) -> String {
    format!("{:.1}", millimetres / 1000.0)
}
