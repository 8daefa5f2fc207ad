//! Lays text and tables out on pages, in points from the top left.

use super::picture::Picture;
use super::text::{Align, Style, Text};
use crate::export::labels::text_width;
use crate::geometry::Point;
use crate::messages::{Language, Message, message};

/// A4, on its side.
pub(super) const PAGE: Point = Point::new(841.89, 595.28);
pub(super) const MARGIN: f64 = 36.0;
const ROW: f64 = 14.0;
const HEADING: f64 = 22.0;
/// From one line of a cell to its next.
const CELL_LINE: f64 = 11.0;
const MOST_CELL_LINES: usize = 4;
const BOTTOM: f64 = PAGE.y - MARGIN - 8.0;

pub(super) enum Element<'a> {
    Text(Text),
    Rule { start: Point, length: f64 },
    Banner { corner: Point, size: Point },
    Code { link: String, corner: Point, side: f64 },
    Picture(Picture<'a>),
}

pub(super) struct Column {
    heading: Message,
    /// Its width, beside that of a column of numbers.
    weight: f64,
    align: Align,
    /// It is left out if all its cells are empty. Other empty columns are filled in by hand.
    is_optional: bool,
}

impl Column {
    pub fn text(heading: Message, weight: f64) -> Self {
        Self { heading, weight, align: Align::Left, is_optional: false }
    }

    pub fn number(heading: Message) -> Self {
        Self { heading, weight: 1.0, align: Align::Right, is_optional: false }
    }

    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    fn room(&self, unit: f64) -> f64 {
        unit * self.weight - 6.0
    }

    /// A long cell runs on to further lines, the last of which takes all the rest.
    fn lines(&self, cell: String, unit: f64) -> Vec<String> {
        let room = self.room(unit) / Style::BODY.size;
        if matches!(self.align, Align::Right) || text_width(&cell) <= room {
            return vec![cell];
        }
        let mut lines = broken(&cell, room);
        let rest = lines.split_off(lines.len().min(MOST_CELL_LINES - 1));
        lines.extend((!rest.is_empty()).then(|| rest.concat()));
        lines
    }
}

#[derive(Default)]
pub(super) struct Pages<'a> {
    pub pages: Vec<Vec<Element<'a>>>,
    /// How far down the last page is filled.
    pub y: f64,

    pub language: Language,
    /// Of the paper.
    pub size: Point,
    title: String,
    width: f64,
    notice: Option<String>,
}

impl<'a> Pages<'a> {
    pub fn new(language: Language) -> Self {
        Self { language, size: PAGE, ..Self::default() }
    }

    /// Starts a page, whose tables are `width` wide and run on to further pages of the same title and `notice`.
    pub fn start(&mut self, title: &str, width: f64, notice: Option<String>) {
        (self.title, self.width, self.notice) = (title.to_owned(), width, notice);
        self.turn(title);
    }

    fn turn(&mut self, title: &str) {
        self.pages.push(Vec::new());
        if let Some(notice) = self.notice.clone() {
            let size = Point::new(PAGE.x - 2.0 * MARGIN, 17.0);
            self.add(Element::Banner { corner: Point::new(MARGIN, MARGIN - 21.0), size });
            self.text(&notice, Point::new(PAGE.x / 2.0, MARGIN - 8.7), size.x, Style::BANNER, Align::Centre);
        }
        self.text(title, Point::new(MARGIN, MARGIN + 16.0), self.width, Style::FIGURE, Align::Left);
        self.y = MARGIN + 32.0;
    }

    /// Turns the page unless `height` is left on it, and says whether it did.
    fn make_room(&mut self, height: f64) -> bool {
        let is_full = self.y + height > BOTTOM;
        if is_full {
            self.turn(&message!(paper_continued, title = self.title).to(self.language));
        }
        is_full
    }

    /// The height that tables of so many rows would leave of this page, if one of their cells took a second line.
    pub fn room_beside_tables(&self, rows: &[usize]) -> f64 {
        let heights = rows.iter().filter(|&&count| count > 0).map(|&count| HEADING + ROW * (count + 1) as f64);
        (BOTTOM - self.y - heights.sum::<f64>() - CELL_LINE - 1.0).floor()
    }

    pub fn add(&mut self, element: Element<'a>) {
        if let Some(page) = self.pages.last_mut() {
            page.push(element);
        }
    }

    pub fn text(&mut self, content: &str, at: Point, room: f64, style: Style, align: Align) {
        self.add(Element::Text(Text { content: content.to_owned(), at, room, style, align }));
    }

    fn heading(&mut self, heading: &Message) {
        self.y += HEADING;
        self.text(&heading.to(self.language), Point::new(MARGIN, self.y), self.width, Style::HEADING, Align::Left);
    }

    pub fn paragraph(&mut self, text: Message) {
        self.lines(text, self.width / Style::BODY.size, Style::BODY);
    }

    /// A paragraph that must not be missed.
    pub fn alert(&mut self, text: Message) {
        // Bold letters are wider than those that are measured.
        self.lines(text, 0.85 * self.width / Style::ALERT.size, Style::ALERT);
    }

    fn lines(&mut self, text: Message, room: f64, style: Style) {
        for line in broken(&text.to(self.language), room) {
            self.make_room(ROW);
            self.y += ROW;
            self.text(&line, Point::new(MARGIN, self.y), self.width, style, Align::Left);
        }
    }

    /// A table without rows is left out.
    pub fn table<const N: usize>(
        &mut self,
        heading: Message,
        columns: [Column; N],
        rows: impl Iterator<Item = [String; N]>,
    ) {
        let rows: Vec<[String; N]> = rows.collect();
        let is_shown: [bool; N] =
            std::array::from_fn(|index| !columns[index].is_optional || rows.iter().any(|row| !row[index].is_empty()));
        let columns = only_shown(columns, is_shown);

        let unit = self.width / columns.iter().map(|column| column.weight).sum::<f64>();
        let headings: Vec<_> = columns.iter().map(|column| vec![column.heading.to(self.language)]).collect();
        for (index, row) in rows.into_iter().map(|row| only_shown(row, is_shown)).enumerate() {
            let cells: Vec<_> = columns.iter().zip(row).map(|(column, cell)| column.lines(cell, unit)).collect();
            let height = row_height(&cells);
            if self.make_room(if index == 0 { HEADING + ROW + height } else { height }) || index == 0 {
                self.heading(&heading);
                self.row(&columns, &headings, unit, Style::NOTE);
            }
            self.row(&columns, &cells, unit, Style::BODY);
        }
    }

    fn row(&mut self, columns: &[Column], cells: &[Vec<String>], unit: f64, style: Style) {
        let mut x = MARGIN;
        for (column, lines) in columns.iter().zip(cells) {
            let anchor = if matches!(column.align, Align::Right) { x + unit * column.weight } else { x };
            for (line, place) in lines.iter().zip(0..) {
                let at = Point::new(anchor, self.y + ROW + CELL_LINE * f64::from(place));
                self.text(line, at, column.room(unit), style, column.align);
            }
            x += unit * column.weight;
        }
        self.y += row_height(cells);
        self.add(Element::Rule { start: Point::new(MARGIN, self.y + 4.0), length: self.width });
    }

    /// Writes `left`, `centre` and the page's number at the foot of every page.
    pub fn add_footers(&mut self, left: &str, centre: &str) {
        let count = self.pages.len();
        for (page, number) in self.pages.iter_mut().zip(1..) {
            let right = message!(paper_page, number, count).to(self.language);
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

fn only_shown<T, const N: usize>(cells: [T; N], is_shown: [bool; N]) -> Vec<T> {
    cells.into_iter().zip(is_shown).filter_map(|(cell, is_shown)| is_shown.then_some(cell)).collect()
}

fn row_height(cells: &[Vec<String>]) -> f64 {
    ROW + CELL_LINE * cells.iter().map(Vec::len).max().unwrap_or_default().saturating_sub(1) as f64
}

/// Breaks `text` after spaces and punctuation, into lines that at size 1 are no wider than `room`.
fn broken(text: &str, room: f64) -> Vec<String> {
    let (mut lines, mut filled) = (Vec::<String>::new(), 0.0);
    for piece in text.split_inclusive([' ', '_', '/', '-']) {
        let width = text_width(piece);
        match lines.last_mut().filter(|_| filled + width <= room) {
            Some(line) => line.push_str(piece),
            None => {
                lines.push(piece.to_owned());
                filled = 0.0;
            }
        }
        filled += width;
    }
    lines
}
