//! Lays text and tables out on pages, in points from the top left.

use super::picture::Picture;
use super::text::{Align, Style, Text};
use crate::geometry::Point;

/// A4, on its side.
pub(super) const PAGE: Point = Point::new(841.89, 595.28);
pub(super) const MARGIN: f64 = 36.0;
const ROW: f64 = 14.0;
/// A letter's width over its size, on average.
const LETTER_WIDTH: f64 = 0.56;
const BOTTOM: f64 = PAGE.y - MARGIN - 8.0;

pub(super) enum Element<'a> {
    Text(Text),
    Rule { start: Point, length: f64 },
    Code { link: String, corner: Point, side: f64 },
    Picture(Picture<'a>),
}

pub(super) struct Column {
    heading: &'static str,
    /// Its width, beside that of a column of numbers.
    weight: f64,
    align: Align,
}

impl Column {
    pub fn text(heading: &'static str, weight: f64) -> Self {
        Self { heading, weight, align: Align::Left }
    }

    pub fn number(heading: &'static str) -> Self {
        Self { heading, weight: 1.0, align: Align::Right }
    }
}

#[derive(Default)]
pub(super) struct Pages<'a> {
    pub pages: Vec<Vec<Element<'a>>>,
    /// How far down the last page is filled.
    pub y: f64,
    title: String,
    width: f64,
}

impl<'a> Pages<'a> {
    /// Starts a page, whose tables are `width` wide and run on to further pages of the same title.
    pub fn start(&mut self, title: &str, width: f64) {
        (self.title, self.width) = (title.to_owned(), width);
        self.turn(title);
    }

    fn turn(&mut self, title: &str) {
        self.pages.push(Vec::new());
        self.text(title, Point::new(MARGIN, MARGIN + 16.0), self.width, Style::FIGURE, Align::Left);
        self.y = MARGIN + 32.0;
    }

    /// Turns the page unless `height` is left on it, and says whether it did.
    fn make_room(&mut self, height: f64) -> bool {
        let is_full = self.y + height > BOTTOM;
        if is_full {
            self.turn(&format!("{} (continued)", self.title));
        }
        is_full
    }

    pub fn add(&mut self, element: Element<'a>) {
        if let Some(page) = self.pages.last_mut() {
            page.push(element);
        }
    }

    pub fn text(&mut self, content: &str, at: Point, room: f64, style: Style, align: Align) {
        self.add(Element::Text(Text { content: content.to_owned(), at, room, style, align }));
    }

    pub fn heading(&mut self, heading: &str) {
        self.y += 22.0;
        self.text(heading, Point::new(MARGIN, self.y), self.width, Style::HEADING, Align::Left);
    }

    /// Breaks `text` into lines between its words.
    pub fn paragraph(&mut self, text: &str) {
        let most_letters = (self.width / Style::BODY.size / LETTER_WIDTH) as usize;
        let mut lines: Vec<String> = Vec::new();
        for word in text.split_whitespace() {
            match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < most_letters) {
                Some(line) => *line += &format!(" {word}"),
                None => lines.push(word.to_owned()),
            }
        }
        for line in lines {
            self.make_room(ROW);
            self.y += ROW;
            self.text(&line, Point::new(MARGIN, self.y), self.width, Style::BODY, Align::Left);
        }
    }

    /// A table without rows is left out.
    pub fn table<const N: usize>(
        &mut self,
        heading: &str,
        columns: [Column; N],
        rows: impl Iterator<Item = [String; N]>,
    ) {
        let headings = columns.each_ref().map(|column| column.heading);
        for (index, cells) in rows.enumerate() {
            if self.make_room(if index == 0 { 22.0 + 2.0 * ROW } else { ROW }) || index == 0 {
                self.heading(heading);
                self.row(&columns, &headings, Style::NOTE);
            }
            self.row(&columns, &cells.each_ref().map(String::as_str), Style::BODY);
        }
    }

    fn row(&mut self, columns: &[Column], cells: &[&str], style: Style) {
        self.y += ROW;
        let unit = self.width / columns.iter().map(|column| column.weight).sum::<f64>();
        let mut x = MARGIN;
        for (column, cell) in columns.iter().zip(cells) {
            let width = unit * column.weight;
            let anchor = if matches!(column.align, Align::Right) { x + width } else { x };
            self.text(cell, Point::new(anchor, self.y), width - 6.0, style, column.align);
            x += width;
        }
        self.add(Element::Rule { start: Point::new(MARGIN, self.y + 4.0), length: self.width });
    }

    /// Writes `left`, `centre` and the page's number at the foot of every page.
    pub fn add_footers(&mut self, left: &str, centre: &str) {
        let count = self.pages.len();
        for (page, number) in self.pages.iter_mut().zip(1..) {
            let right = format!("Page {number} of {count}");
            for (content, x, align) in [
                (left, MARGIN, Align::Left),
                (centre, PAGE.x / 2.0, Align::Centre),
                (&right, PAGE.x - MARGIN, Align::Right),
            ] {
                let at = Point::new(x, PAGE.y - MARGIN + 12.0);
                page.push(Element::Text(Text {
                    content: content.to_owned(),
                    at,
                    room: 250.0,
                    style: Style::NOTE,
                    align,
                }));
            }
        }
    }
}
