//! A layout as DXF R12, the version that every CAM program opens.
//!
//! It is written here because the `dxf` crate leaves the units out of an R12 header.

use std::collections::HashMap;
use std::fmt::{Display, Write};

use encoding_rs::WINDOWS_1252;

use super::common_lines::CommonLines;
use super::{ExportError, Items, marks_on_steel};
use crate::cutting::Stroke;
use crate::geometry::{Edge, Point, Ring, Vertex};
use crate::messages::message;
use crate::planning::{Layout, Mark, Order, label_spot};
use crate::text::decimal;

const OUTER: &str = "CUT_OUTER";
const INNER: &str = "CUT_INNER";
const MARKS: &str = "MARKS";
const LABELS: &str = "LABELS";
const CROP: &str = "CROP";
const PLATE: &str = "PLATE";
/// With their AutoCAD colour numbers.
const LAYERS: [(&str, u8); 7] = [("0", 7), (OUTER, 7), (INNER, 4), (MARKS, 2), (LABELS, 3), (CROP, 1), (PLATE, 8)];
/// Only a drawing that is not for cutting has this one.
const NOTICE: (&str, u8) = ("NOTICE", 1);
/// Only a drawing for a machine has this one. Its leads end in the middle of the kerf.
const LEADS: (&str, u8) = ("LEADS", 6);
/// Only a drawing with common lines and without a machine has this one. Its lines run in the middle of the kerf.
const COMMON: (&str, u8) = ("CUT_COMMON", 5);

/// Of one download, which is then about 500 MB before it is zipped.
const MOST_VERTICES: usize = 8_000_000;
/// Millimetres.
const TALLEST_LABEL: f64 = 25.0;
/// A letter's width over its height, in the standard font.
const LETTER_WIDTH: f64 = 0.95;

/// One plate in millimetres, with closed contours and true arcs, and without an offset for the kerf.
/// `notice` is written across the plate.
pub fn layout_dxf(order: &Order, layout: &Layout, notice: Option<&str>) -> Result<Vec<u8>, ExportError> {
    let mut writer = Writer::new(order);
    writer.check_size([layout])?;
    writer.drawing(layout, notice)
}

pub(super) struct Writer<'a> {
    items: Items<'a>,
    /// By the items' indices: where each one's label goes, with the radius that is free there, and its marks.
    spots: HashMap<usize, (Point, f64)>,
    marks: HashMap<usize, Vec<Mark>>,
    text: String,
}

impl<'a> Writer<'a> {
    pub fn new(order: &'a Order) -> Self {
        Self { items: Items::of(order), spots: HashMap::new(), marks: HashMap::new(), text: String::new() }
    }

    /// Refuses, before anything is drawn, the layouts that are too much for one download.
    pub fn check_size<'b>(&self, layouts: impl IntoIterator<Item = &'b Layout>) -> Result<(), ExportError> {
        let mut vertices = 0;
        for layout in layouts {
            for tally in self.items.on(layout)? {
                let rings = tally.item.shape.rings().map(|ring| ring.vertices.len());
                let marks = tally.item.marks.iter().map(|mark| mark.vertices.len());
                vertices += tally.copies * rings.chain(marks).sum::<usize>();
            }
        }
        if vertices > MOST_VERTICES {
            let detail = message!(export_too_many_vertices, limit = MOST_VERTICES);
            return Err(ExportError { detail, refusal: Some("download_too_large") });
        }
        Ok(())
    }

    pub fn drawing(&mut self, layout: &Layout, notice: Option<&str>) -> Result<Vec<u8>, ExportError> {
        let toolpath = layout.toolpath.as_deref();
        let common = self.common_lines(layout)?;
        self.header(layout);
        let optional = [toolpath.map(|_| LEADS), common.lines.first().map(|_| COMMON), notice.map(|_| NOTICE)];
        self.tables(&LAYERS.into_iter().chain(optional.into_iter().flatten()).collect::<Vec<_>>());
        self.pairs(&[(0, "SECTION"), (2, "ENTITIES")]);
        layout.plate.shape.rings().for_each(|ring| self.ring(ring, PLATE));
        for (number, placement) in layout.placements.iter().enumerate() {
            let index = self.items.index(&placement.item_id)?;
            let item = &self.items.order.items[index];
            // In the order of work: a part that is cut free can no longer be marked or pierced.
            let marks = self.marks.entry(index).or_insert_with(|| marks_on_steel(item));
            let placed: Vec<Mark> = marks.iter().map(|mark| mark.placed(placement.pose)).collect();
            placed.iter().for_each(|mark| self.polyline(&mark.vertices, false, MARKS));
            let shape = item.shape.placed(placement.pose);
            shape.holes().iter().for_each(|hole| self.ring(hole, INNER));
            match common.rest_of(number, shape.outline()) {
                Some(paths) => paths.iter().for_each(|path| self.open_path(path, OUTER)),
                None => self.ring(shape.outline(), OUTER),
            }
            let (spot, room) = *self.spots.entry(index).or_insert_with(|| label_spot(&item.shape));
            self.label(&item.label(), placement.pose.mapping()(spot), room);
        }
        common.lines.iter().for_each(|line| self.polyline(&line.map(Vertex::from), false, COMMON.0));
        for line in &layout.crop_lines {
            self.polyline(&line.iter().copied().map(Vertex::from).collect::<Vec<_>>(), false, CROP);
        }
        let strokes = toolpath.iter().flat_map(|toolpath| &toolpath.strokes).flat_map(Stroke::one_by_one);
        for lead in strokes.flat_map(|stroke| [stroke.lead_in, stroke.lead_out]).flatten() {
            self.open_path(&[lead], LEADS.0);
        }
        if let Some(notice) = notice {
            let bounds = layout.plate.shape.bounds();
            let height = bounds.width() / (notice.chars().count() as f64 * LETTER_WIDTH);
            self.centred(notice, bounds.centre(), height.min(bounds.height()), NOTICE.0);
        }
        self.pairs(&[(0, "ENDSEC"), (0, "EOF")]);
        Ok(WINDOWS_1252.encode(&std::mem::take(&mut self.text)).0.into_owned())
    }

    /// A plate that has a program keeps its outlines whole, since the program cuts it.
    fn common_lines(&self, layout: &Layout) -> Result<CommonLines, ExportError> {
        if !layout.rules.common_line || layout.cutting_s.is_some() {
            return Ok(CommonLines::default());
        }
        let mut outlines = Vec::new();
        for placement in &layout.placements {
            let item = &self.items.order.items[self.items.index(&placement.item_id)?];
            outlines.push(item.common_line.then(|| item.shape.outline().placed(placement.pose)));
        }
        Ok(CommonLines::among(&outlines, layout.rules.kerf, layout.plate.shape.bounds()))
    }

    fn open_path(&mut self, edges: &[Edge], layer: &str) {
        let starts = edges.iter().map(|edge| Vertex { point: edge.start, bulge: edge.bulge });
        self.polyline(&starts.chain(edges.last().map(|edge| edge.end.into())).collect::<Vec<_>>(), false, layer);
    }

    fn pair(&mut self, code: u16, value: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
    }

    fn pairs(&mut self, pairs: &[(u16, &str)]) {
        pairs.iter().for_each(|&(code, value)| self.pair(code, value));
    }

    fn point(&mut self, code: u16, point: Point) {
        self.pair(code, decimal(point.x, 8));
        self.pair(code + 10, decimal(point.y, 8));
        self.pair(code + 20, 0);
    }

    fn header(&mut self, layout: &Layout) {
        let bounds = layout.plate.shape.bounds();
        self.pairs(&[
            (0, "SECTION"),
            (2, "HEADER"),
            (9, "$ACADVER"),
            (1, "AC1009"),
            (9, "$DWGCODEPAGE"),
            (3, "ANSI_1252"),
        ]);
        self.pairs(&[(9, "$INSUNITS"), (70, "4"), (9, "$MEASUREMENT"), (70, "1"), (9, "$EXTMIN")]);
        self.point(10, bounds.min);
        self.pair(9, "$EXTMAX");
        self.point(10, bounds.max);
        self.pair(0, "ENDSEC");
    }

    fn tables(&mut self, layers: &[(&str, u8)]) {
        self.pairs(&[(0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, "1")]);
        self.pairs(&[(0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0")]);
        self.pairs(&[(0, "ENDTAB"), (0, "TABLE"), (2, "LAYER"), (70, &layers.len().to_string())]);
        for (name, colour) in layers {
            self.pairs(&[(0, "LAYER"), (2, name), (70, "0"), (62, &colour.to_string()), (6, "CONTINUOUS")]);
        }
        self.pairs(&[(0, "ENDTAB"), (0, "ENDSEC")]);
    }

    /// A whole circle is a CIRCLE, which CAM programs can drill.
    fn ring(&mut self, ring: &Ring, layer: &str) {
        match ring.vertices[..] {
            [first, second]
                if (first.bulge * second.bulge - 1.0).abs() < 1e-9 && (first.bulge.abs() - 1.0).abs() < 1e-9 =>
            {
                self.pairs(&[(0, "CIRCLE"), (8, layer)]);
                self.point(10, (first.point + second.point) * 0.5);
                self.pair(40, decimal(first.point.distance(second.point) / 2.0, 8));
            }
            _ => self.polyline(&ring.vertices, true, layer),
        }
    }

    fn polyline(&mut self, vertices: &[Vertex], closed: bool, layer: &str) {
        self.pairs(&[(0, "POLYLINE"), (8, layer), (66, "1")]);
        self.point(10, Point::default());
        self.pair(70, u8::from(closed));
        for vertex in vertices {
            self.pairs(&[(0, "VERTEX"), (8, layer)]);
            self.point(10, vertex.point);
            if vertex.bulge != 0.0 {
                self.pair(42, decimal(vertex.bulge, 14));
            }
        }
        self.pairs(&[(0, "SEQEND"), (8, layer)]);
    }

    /// Text that fits a circle of radius `room` about `centre`.
    fn label(&mut self, text: &str, centre: Point, room: f64) {
        let width = text.chars().count() as f64 * LETTER_WIDTH;
        let height = (2.0 * room / width.hypot(1.0)).clamp(0.001, TALLEST_LABEL);
        self.centred(text, centre, height, LABELS);
    }

    fn centred(&mut self, text: &str, centre: Point, height: f64, layer: &str) {
        let width = text.chars().count() as f64 * LETTER_WIDTH;
        self.pairs(&[(0, "TEXT"), (8, layer)]);
        self.point(10, centre - Point::new(width, 1.0) * (height / 2.0));
        self.pairs(&[(40, &decimal(height, 3)), (1, &escaped(text)), (72, "1")]);
        self.point(11, centre);
        self.pair(73, 2);
    }
}

/// Text that stays on its line, within R12's 255 bytes, and starts no control code.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.replace("%%", "%%%%%%").chars() {
        match letter {
            _ if escaped.len() > 245 => break,
            _ if letter.is_control() => escaped.push(' '),
            '^' => escaped.push_str("^ "),
            '\\' => escaped.push_str("\\U+005C"),
            '\0'..='\u{FF}' => escaped.push(letter),
            '\u{100}'..='\u{FFFF}' => escaped.push_str(&format!("\\U+{:04X}", u32::from(letter))),
            _ => escaped.push('?'),
        }
    }
    escaped
}
