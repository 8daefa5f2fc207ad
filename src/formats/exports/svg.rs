//! Layouts as SVG pictures, in millimetres, with true arcs.

use std::collections::HashMap;

use maud::{Markup, html};

use crate::geometry::{Bounds, Edge, Point, Shape};
use crate::planning::{Item, Layout, Order, label_spot};

/// Light fills that stay apart for the colour-blind, from Paul Tol's "light" scheme.
const FILLS: [&str; 8] = ["#77aadd", "#ee8866", "#eedd88", "#ffaabb", "#99ddff", "#44bb99", "#bbcc33", "#aaaa00"];
const INK: &str = "#1c2530";
const LEFTOVER_INK: &str = "#1d6b45";
/// A letter's width over its height, on average.
const LETTER_WIDTH: f64 = 0.62;

/// One plate of `order`'s plan, with its parts and their names, its leftovers and its crop lines.
pub fn layout_svg(order: &Order, layout: &Layout) -> String {
    let bounds = layout.plate.shape.bounds();
    let side = bounds.longer_side();
    let page = bounds.grown(side / 100.0);
    let view = [page.min.x, -page.max.y, page.width(), page.height()].map(number).join(" ");
    let line = side / 1500.0;
    let items = items_on(order, layout);
    let parts = || layout.placements.iter().filter_map(|placed| Some((placed, items.get(placed.item_id.as_str())?)));
    let mut definitions: Vec<&DrawnItem> = items.values().collect();
    definitions.sort_by_key(|drawn| drawn.index);
    let picture = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox=(view) role="img" font-family="sans-serif" text-anchor="middle" {
            title { (legible(&format!("{}: pattern {}", layout.plate.id, layout.pattern))) }
            defs { @for drawn in definitions { (drawn.definition()) } }
            g transform="scale(1 -1)" fill-rule="evenodd" stroke=(INK) stroke-width=(number(line)) stroke-linejoin="round" {
                path.plate d=(shape_path(&layout.plate.shape)) fill="#eef1f4" {}
                @for leftover in &layout.leftovers {
                    path.leftover d=(shape_path(&leftover.shape)) fill="#d9f0e1" stroke=(LEFTOVER_INK) {}
                }
                @for (placement, drawn) in parts() {
                    @let pose = placement.pose;
                    @let flip = if pose.mirrored { " scale(-1 1)" } else { "" };
                    use.part href={ "#item-" (drawn.index) }
                        transform={ "translate(" (pair(pose.offset)) ") rotate(" (pose.rotation) ")" (flip) } {}
                }
                @for crop_line in &layout.crop_lines {
                    polyline.crop-line points=(crop_line.iter().copied().map(pair).collect::<Vec<_>>().join(" "))
                        fill="none" stroke="#c22a1d" stroke-width=(number(line * 2.5))
                        stroke-dasharray=(pair(Point::new(line * 12.0, line * 6.0))) {}
                }
            }
            g fill=(INK) {
                @for (placement, drawn) in parts() {
                    (label(&drawn.item.label(), placement.pose.mapping()(drawn.spot.0), drawn.spot.1, bounds))
                }
            }
            g fill=(LEFTOVER_INK) {
                @for leftover in &layout.leftovers {
                    @let (size, (at, room)) = (leftover.shape.bounds(), label_spot(&leftover.shape));
                    (label(&format!("leftover {:.0} × {:.0}", size.width(), size.height()), at, room, bounds))
                }
            }
        }
    };
    picture.into_string()
}

struct DrawnItem<'a> {
    /// In the order, so that an item has one colour on every plate.
    index: usize,
    item: &'a Item,
    spot: (Point, f64),
}

impl DrawnItem<'_> {
    fn definition(&self) -> Markup {
        html! {
            g id={ "item-" (self.index) } {
                title { (legible(&self.item.label())) }
                path d=(shape_path(&self.item.shape)) fill=(FILLS[self.index % FILLS.len()]) {}
                @for mark in &self.item.marks { path.mark d=(path(mark.edges())) fill="none" stroke="#2456a6" {} }
            }
        }
    }
}

fn items_on<'a>(order: &'a Order, layout: &'a Layout) -> HashMap<&'a str, DrawnItem<'a>> {
    let indices: HashMap<&str, usize> = order.items.iter().map(|item| item.id.as_str()).zip(0..).collect();
    let mut items = HashMap::new();
    for id in layout.placements.iter().map(|placement| placement.item_id.as_str()) {
        if let Some(&index) = indices.get(id) {
            let item = &order.items[index];
            items.entry(id).or_insert_with(|| DrawnItem { index, item, spot: label_spot(&item.shape) });
        }
    }
    items
}

/// Text that fits a circle of radius `room` about `at`.
fn label(text: &str, at: Point, room: f64, plate: Bounds) -> Markup {
    let width = text.chars().count() as f64 * LETTER_WIDTH;
    let size = (2.0 * room / width.hypot(1.0)).min(plate.longer_side() / 60.0);
    html! { text x=(number(at.x)) y=(number(size * 0.35 - at.y)) font-size=(number(size)) { (legible(text)) } }
}

/// XML cannot hold control characters, even escaped.
fn legible(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}

fn shape_path(shape: &Shape) -> String {
    shape.rings().map(|ring| path(ring.edges()) + "Z").collect()
}

fn path(edges: impl Iterator<Item = Edge>) -> String {
    let mut data = String::new();
    for edge in edges {
        if data.is_empty() {
            data = format!("M{}", pair(edge.start));
        }
        data += &match edge.arc() {
            None => format!("L{}", pair(edge.end)),
            // In halves: near a half or a full turn, rounding the ends would move the centre far.
            Some(arc) => [arc.point_at(0.5), edge.end]
                .map(|end| format!("A{0} {0} 0 0 {1} {2}", number(arc.radius), u8::from(arc.sweep > 0.0), pair(end)))
                .concat(),
        };
    }
    data
}

fn pair(point: Point) -> String {
    format!("{} {}", number(point.x), number(point.y))
}

fn number(value: f64) -> String {
    ((value * 1e5).round() / 1e5 + 0.0).to_string()
}
