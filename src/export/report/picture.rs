//! A layout drawn to scale on a page of the report.

use std::collections::HashMap;

use krilla::geom::{PathBuilder, Transform};
use krilla::graphic::Graphic;
use krilla::num::NormalizedF32;
use krilla::paint::{LineJoin, Stroke, StrokeDash};
use krilla::surface::Surface;

use super::ink::{INK, RED, WHITE, colour, fill};
use super::text::{Align, Fonts, Style, Text};
use super::zero::ZeroCorner;
use crate::export::colours::{COLOURS, colours};
use crate::export::labels::{Label, Lettering, text_width};
use crate::export::{Tally, marks_on_steel};
use crate::geometry::{Bounds, Edge, Point, Pose, Ring, Shape};
use crate::planning::{Item, Layout, Placement};

/// Pale, so that they take little toner and labels stay legible in grey.
const PART_FILLS: [u32; COLOURS] = [0xa9c8ea, 0xf7bba6, 0xf7eca8, 0xffd5e5, 0xcdf3fb, 0xd3df8a, 0xd5c4ee, 0xdccbb0];
const PLATE_FILL: u32 = 0xf4f5f7;
const LEFTOVER_FILL: u32 = 0xd9f0e1;
const MARK_INK: u32 = 0x2456a6;
/// Points: how far a chord may stray from its arc, and the sizes of labels.
const FLATNESS: f64 = 0.02;
const LETTERING: Lettering = Lettering { largest: 9.0, smallest_name: 5.0, smallest_key: 2.5 };
/// Of the cuts of a crowded plate, only every so many are numbered.
const MOST_CUT_NUMBERS: usize = 250;
const CUT_NUMBER: Style = Style { size: 4.0, is_bold: true, ink: RED };

pub(super) struct Picture<'a> {
    layout: &'a Layout,
    parts: Vec<DrawnItem<'a>>,
    leftover_labels: Vec<Label>,
    /// Shown where the plate has a program.
    pub zero: Option<ZeroCorner>,
    pub crosses_uncut_parts: bool,
    /// What is stamped across it.
    notice: Option<String>,
    /// Where the plate's origin is on the page.
    origin: Point,
    /// Points to a millimetre.
    scale: f64,
}

struct DrawnItem<'a> {
    item: &'a Item,
    filling: u32,
    label: Option<Label>,
}

/// What a shape is called, and what stands for that where it has no room.
pub(super) struct Named<'a> {
    pub name: String,
    pub key: &'a str,
}

impl<'a> Picture<'a> {
    /// The bare plate, as large as fits the `room` right of and below `corner`.
    pub fn new(layout: &'a Layout, corner: Point, room: Point, notice: Option<String>) -> Self {
        let bounds = layout.plate.shape.bounds();
        let scale = (room.x / bounds.width()).min(room.y / bounds.height());
        let origin = corner + Point::new(-bounds.min.x, bounds.max.y) * scale;
        Self {
            layout,
            parts: Vec::new(),
            leftover_labels: Vec::new(),
            zero: None,
            crosses_uncut_parts: false,
            notice,
            origin,
            scale,
        }
    }

    /// `keys` are those of all the order's items.
    pub fn add_parts(&mut self, tallies: &[Tally<'a>], keys: &[String]) {
        for (&Tally { index, item, .. }, colour) in tallies.iter().zip(colours(self.layout, tallies)) {
            let label = Label::fit(&item.shape, &item.label(), &keys[index], self.lettering());
            self.parts.push(DrawnItem { item, filling: PART_FILLS[colour], label });
        }
    }

    pub fn add_leftovers<'b>(&mut self, names: impl Iterator<Item = Named<'b>>) {
        let (named, lettering) = (self.layout.leftovers.iter().zip(names), self.lettering());
        let labels =
            named.filter_map(|(leftover, Named { name, key })| Label::fit(&leftover.shape, &name, key, lettering));
        self.leftover_labels.extend(labels);
    }

    /// For each item, whether its parts show its key.
    pub fn keyed_parts(&self) -> impl Iterator<Item = bool> {
        self.parts.iter().map(|drawn| drawn.label.as_ref().is_some_and(|label| label.is_key))
    }

    fn lettering(&self) -> Lettering {
        LETTERING.scaled(1.0 / self.scale)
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
        let stamps: HashMap<&str, _> =
            self.parts.iter().map(|drawn| (drawn.item.id.as_str(), (drawn, self.stamp(drawn, surface)))).collect();
        let with_stamp = |(_, placed): (usize, &Placement)| Some((placed.pose, stamps.get(&*placed.item_id)?));
        let is_crossed = |index: usize| self.crosses_uncut_parts && self.layout.not_cut.binary_search(&index).is_ok();
        let all = || self.layout.placements.iter().enumerate();
        let placed = || all().filter(|&(index, _)| !is_crossed(index)).filter_map(with_stamp);
        for (pose, (drawn, stamp)) in placed() {
            let (map, centre) = (pose.mapping(), drawn.item.shape.bounds().centre());
            let at = on_page(map(centre));
            let [x, y] = [Point::new(1.0, 0.0), Point::new(0.0, 1.0)].map(|axis| map(centre + axis) - map(centre));
            let [a, b, c, d, e, f] = [x.x, -x.y, y.x, -y.y, at.x, at.y].map(|value| value as f32);
            surface.push_transform(&Transform::from_row(a, b, c, d, e, f));
            surface.draw_graphic(stamp.clone());
            surface.pop();
        }

        for (pose, (drawn, _)) in all().filter(|&(index, _)| is_crossed(index)).filter_map(with_stamp) {
            self.mark_uncut(&drawn.item.shape.placed(pose), surface);
        }

        let dash = Some(StrokeDash { array: vec![4.0, 2.0], offset: 0.0 });
        let crop_lines = self.layout.crop_lines.iter().map(|line| line.iter().copied().map(on_page).collect());
        trace(crop_lines, None, Stroke { dash, ..stroke(RED, 1.0) }, surface);

        for (pose, (drawn, _)) in placed() {
            drawn.label.iter().for_each(|label| self.label(label, pose, fonts, surface));
        }
        self.leftover_labels.iter().for_each(|label| self.label(label, Pose::shift(Point::default()), fonts, surface));
        self.zero.iter().for_each(|zero| self.show_zero(zero, surface));
        self.number_cuts(fonts, surface);
        self.notice.iter().for_each(|notice| self.cross_out(notice, fonts, surface));
    }

    /// An outline and a cross, with no filling, since its steel may be a leftover now.
    fn mark_uncut(&self, part: &Shape, surface: &mut Surface) {
        let outline = part.outline().flattened(FLATNESS / self.scale);
        let [a, b, c, d] = part.bounds().corners();
        let lines = [[outline.clone(), outline[..1].to_vec()].concat(), vec![a, c], vec![b, d]];
        let on_page = |line: Vec<Point>| line.into_iter().map(|point| self.on_page(point)).collect();
        trace(lines.into_iter().map(on_page), None, stroke(RED, 0.4), surface);
    }

    /// A ring with a cross at the origin, and the two measured edges in bold.
    fn show_zero(&self, zero: &ZeroCorner, surface: &mut Surface) {
        let straight = zero.edges.iter().filter(|edge| edge.bulge == 0.0);
        let edges = straight.map(|edge| vec![self.on_page(edge.start), self.on_page(edge.end)]);
        trace(edges, None, stroke(MARK_INK, 1.6), surface);

        trace(
            [Ring::circle(self.origin, 4.0).flattened(FLATNESS)].into_iter(),
            Some(WHITE),
            stroke(MARK_INK, 0.8),
            surface,
        );
        let cross = [Point::new(7.0, 0.0), Point::new(0.0, 7.0)].map(|arm| vec![self.origin - arm, self.origin + arm]);
        trace(cross.into_iter(), None, stroke(MARK_INK, 0.8), surface);
    }

    /// Each number stands where its cut starts.
    fn number_cuts(&self, fonts: &Fonts, surface: &mut Surface) {
        let numbered = self.layout.toolpath.iter().flat_map(|toolpath| toolpath.numbered());
        let cuts: Vec<(Point, usize)> = numbered.filter_map(|(cut, number)| Some((cut.start(), number?))).collect();
        for &(start, number) in cuts.iter().step_by(cuts.len().div_ceil(MOST_CUT_NUMBERS).max(1)) {
            let (content, at) = (number.to_string(), self.on_page(start) + Point::new(0.0, 0.36 * CUT_NUMBER.size));
            fonts.write(&Text { content, at, room: f64::INFINITY, style: CUT_NUMBER, align: Align::Centre }, surface);
        }
    }

    fn stamp(&self, drawn: &DrawnItem, surface: &mut Surface) -> Graphic {
        let centre = drawn.item.shape.bounds().centre();
        let map = |point: Point| (point - centre) * self.scale;
        let mut builder = surface.stream_builder();
        let mut inner = builder.surface();
        // Viewers clip a stamp to what it paints, and lose thin lines on that border, so clear paint widens it.
        let border = Bounds::of(drawn.item.shape.bounds().corners().map(map)).grown(2.0).corners();
        let clear = Stroke { opacity: NormalizedF32::ZERO, ..stroke(INK, 0.1) };
        trace([border.to_vec()].into_iter(), None, clear, &mut inner);
        self.shape(&drawn.item.shape, drawn.filling, map, &mut inner);
        let chords = |edge: Edge| {
            let count = edge.arc().map_or(1, |arc| arc.chords_within(FLATNESS / self.scale));
            let on_arc = move |step| edge.arc().map(|arc| arc.point_at(step as f64 / count as f64));
            [edge.start].into_iter().chain((1..count).filter_map(on_arc)).chain([edge.end]).map(map)
        };
        let marks = marks_on_steel(drawn.item).into_iter().map(|mark| mark.edges().flat_map(chords).collect());
        trace(marks, None, stroke(MARK_INK, 0.25), &mut inner);
        inner.finish();
        Graphic::new(builder.finish(), false)
    }

    fn shape(&self, shape: &Shape, filling: u32, map: impl Fn(Point) -> Point + Copy, surface: &mut Surface) {
        let points = |ring: &Ring| ring.flattened(FLATNESS / self.scale).into_iter().map(map).collect();
        trace(shape.rings().map(points), Some(filling), stroke(INK, 0.4), surface);
    }

    fn label(&self, label: &Label, pose: Pose, fonts: &Fonts, surface: &mut Surface) {
        let style = Style { size: label.size * self.scale, ..Style::BODY };
        for line in label.lines(pose) {
            let (content, at) = (line.text.to_owned(), self.on_page(line.at));
            surface.push_transform(&Transform::from_rotate_at(-line.degrees as f32, at.x as f32, at.y as f32));
            fonts.write(&Text { content, at, room: f64::INFINITY, style, align: Align::Centre }, surface);
            surface.pop();
        }
    }

    /// Writes `notice` in a frame in the middle of the plate.
    fn cross_out(&self, notice: &str, fonts: &Fonts, surface: &mut Surface) {
        let bounds = self.layout.plate.shape.bounds();
        let room = 0.75 * bounds.width() * self.scale;
        let style = Style { size: (0.8 * room / text_width(notice)).min(0.5 * self.height()), ..Style::ALERT };

        let (centre, half) = (self.on_page(bounds.centre()), Point::new(room / 2.0, 0.8 * style.size));
        let frame = Bounds::of([centre - half, centre + half]).corners().to_vec();
        trace([frame].into_iter(), Some(WHITE), stroke(RED, 1.5), surface);
        let at = centre + Point::new(0.0, 0.36 * style.size);
        fonts.write(&Text { content: notice.to_owned(), at, room, style, align: Align::Centre }, surface);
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
