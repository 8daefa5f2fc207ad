//! A layout drawn to scale on a page of the report.

use std::collections::HashMap;

use krilla::geom::{PathBuilder, Transform};
use krilla::graphic::Graphic;
use krilla::num::NormalizedF32;
use krilla::paint::{LineJoin, Stroke, StrokeDash};
use krilla::surface::Surface;

use super::ink::{INK, colour, fill};
use super::text::{Align, Fonts, Style, Text};
use crate::formats::exports::Tally;
use crate::geometry::{Bounds, Edge, Point, Ring, Shape};
use crate::planning::{Layout, label_spot};

/// Pale, so that they take little toner and labels stay legible in grey.
const PART_FILLS: [u32; 6] = [0xbbd5ee, 0xf7c4b3, 0xf5ebb8, 0xffd5dd, 0xcceeff, 0xdde599];
const PLATE_FILL: u32 = 0xf4f5f7;
const LEFTOVER_FILL: u32 = 0xd9f0e1;
const MARK_INK: u32 = 0x2456a6;
const CROP_INK: u32 = 0xc22a1d;
/// Points: how far a chord may stray from its arc, and the sizes of labels.
const FLATNESS: f64 = 0.02;
const SMALLEST_NAME: f64 = 4.5;
const SMALLEST_NUMBER: f64 = 2.5;
const LARGEST_LABEL: f64 = 9.0;

pub(super) struct Picture<'a> {
    layout: &'a Layout,
    tallies: Vec<Tally<'a>>,
    /// Where the plate's origin is on the page.
    origin: Point,
    /// Points to a millimetre.
    scale: f64,
}

impl<'a> Picture<'a> {
    /// As large as fits the `room` right of and below `corner`.
    pub fn new(layout: &'a Layout, tallies: Vec<Tally<'a>>, corner: Point, room: Point) -> Self {
        let bounds = layout.plate.shape.bounds();
        let scale = (room.x / bounds.width()).min(room.y / bounds.height());
        Self { layout, tallies, origin: corner + Point::new(-bounds.min.x, bounds.max.y) * scale, scale }
    }

    pub fn height(&self) -> f64 {
        self.layout.plate.shape.bounds().height() * self.scale
    }

    fn on_page(&self, point: Point) -> Point {
        self.origin + Point::new(point.x, -point.y) * self.scale
    }

    pub fn paint(&self, fonts: &Fonts, surface: &mut Surface) {
        let on_page = |point| self.on_page(point);
        self.shape(&self.layout.plate.shape, PLATE_FILL, on_page, surface);
        self.layout.leftovers.iter().for_each(|leftover| self.shape(&leftover.shape, LEFTOVER_FILL, on_page, surface));
        // Each item is stored once and stamped for each copy, about its centre so that single precision is enough.
        let stamps: HashMap<&str, _> = (self.tallies.iter())
            .map(|tally| (tally.item.id.as_str(), (tally, self.stamp(tally, surface), label_spot(&tally.item.shape))))
            .collect();
        let placed =
            || self.layout.placements.iter().filter_map(|placed| Some((placed.pose, stamps.get(&*placed.item_id)?)));
        for (pose, (tally, stamp, _)) in placed() {
            let (map, centre) = (pose.mapping(), tally.item.shape.bounds().centre());
            let at = on_page(map(centre));
            let [x, y] = [Point::new(1.0, 0.0), Point::new(0.0, 1.0)].map(|axis| map(centre + axis) - map(centre));
            let [a, b, c, d, e, f] = [x.x, -x.y, y.x, -y.y, at.x, at.y].map(|value| value as f32);
            surface.push_transform(&Transform::from_row(a, b, c, d, e, f));
            surface.draw_graphic(stamp.clone());
            surface.pop();
        }
        let dash = Some(StrokeDash { array: vec![4.0, 2.0], offset: 0.0 });
        let crop_lines = self.layout.crop_lines.iter().map(|line| line.iter().copied().map(on_page).collect());
        trace(crop_lines, None, Stroke { dash, ..stroke(CROP_INK, 1.0) }, surface);
        for (pose, (tally, _, (spot, room))) in placed() {
            let names =
                [(tally.item.label().into_owned(), SMALLEST_NAME), ((tally.index + 1).to_string(), SMALLEST_NUMBER)];
            self.label(names, (pose.mapping()(*spot), *room), fonts, surface);
        }
        for (leftover, number) in self.layout.leftovers.iter().zip(1..) {
            let names = [(format!("Leftover L{number}"), SMALLEST_NAME), (format!("L{number}"), SMALLEST_NUMBER)];
            self.label(names, label_spot(&leftover.shape), fonts, surface);
        }
    }

    fn stamp(&self, tally: &Tally, surface: &mut Surface) -> Graphic {
        let centre = tally.item.shape.bounds().centre();
        let map = |point: Point| (point - centre) * self.scale;
        let mut builder = surface.stream_builder();
        let mut inner = builder.surface();
        // Viewers clip a stamp to what it paints, and lose thin lines on that border, so clear paint widens it.
        let border = Bounds::of(tally.item.shape.bounds().corners().map(map)).grown(2.0).corners();
        let clear = Stroke { opacity: NormalizedF32::ZERO, ..stroke(INK, 0.1) };
        trace([border.to_vec()].into_iter(), None, clear, &mut inner);
        self.shape(&tally.item.shape, PART_FILLS[tally.index % PART_FILLS.len()], map, &mut inner);
        let chords = |edge: Edge| {
            let count = edge.arc().map_or(1, |arc| arc.chords_within(FLATNESS / self.scale));
            let on_arc = move |step| edge.arc().map(|arc| arc.point_at(step as f64 / count as f64));
            [edge.start].into_iter().chain((1..count).filter_map(on_arc)).chain([edge.end]).map(map)
        };
        let marks = tally.item.marks.iter().map(|mark| mark.edges().flat_map(chords).collect());
        trace(marks, None, stroke(MARK_INK, 0.25), &mut inner);
        inner.finish();
        Graphic::new(builder.finish(), false)
    }

    fn shape(&self, shape: &Shape, filling: u32, map: impl Fn(Point) -> Point + Copy, surface: &mut Surface) {
        let points = |ring: &Ring| ring.flattened(FLATNESS / self.scale).into_iter().map(map).collect();
        trace(shape.rings().map(points), Some(filling), stroke(INK, 0.4), surface);
    }

    /// Writes the first of `names` that fits a circle at no less than its smallest size.
    fn label(&self, names: [(String, f64); 2], (centre, radius): (Point, f64), fonts: &Fonts, surface: &mut Surface) {
        let size_of = |name: &str| (2.0 * radius * self.scale / fonts.width(name).hypot(0.8)).min(LARGEST_LABEL);
        let Some((content, _)) = names.into_iter().find(|(name, smallest)| size_of(name) >= *smallest) else { return };
        let style = Style { size: size_of(&content), ..Style::BODY };
        let at = self.on_page(centre) + Point::new(0.0, 0.36 * style.size);
        fonts.write(&Text { content, at, room: f64::INFINITY, style, align: Align::Centre }, surface);
    }
}

fn stroke(code: u32, width: f32) -> Stroke {
    Stroke { paint: colour(code).into(), width, line_join: LineJoin::Round, ..Stroke::default() }
}

/// Draws lines through points. Those that are filled are closed.
fn trace(lines: impl Iterator<Item = Vec<Point>>, filling: Option<u32>, stroke: Stroke, surface: &mut Surface) {
    let mut path = PathBuilder::new();
    for line in lines {
        let Some((first, rest)) = line.split_first() else { continue };
        path.move_to(first.x as f32, first.y as f32);
        rest.iter().for_each(|point| path.line_to(point.x as f32, point.y as f32));
        if filling.is_some() {
            path.close();
        }
    }
    surface.set_fill(filling.map(fill));
    surface.set_stroke(Some(stroke));
    path.finish().inspect(|path| surface.draw_path(path));
}
