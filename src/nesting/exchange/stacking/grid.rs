//! A plate in rows, for stacking pieces against its left side or, with x and y swapped, against its bottom.

use std::ops::RangeInclusive;

use super::skyline::{ROWS, Rows};
use crate::geometry::polygon::crossings;
use crate::geometry::{Bounds, Point};
use crate::nesting::catalogue::Catalogue;
use crate::nesting::packing::Piece;
use crate::nesting::tuning::stacking::PLAY;

/// A place must fit a byte, with one value to spare for "nowhere".
const STEPS: RangeInclusive<usize> = 200..=250;
const FEWEST_ROWS: usize = 40;
/// In cells: sizes that miss whole cells by less than this, on average, lie on the grid: exactly, or else nearly.
const ROUND: [f64; 2] = [1e-6, 0.02];
/// The play of such sizes: to the nearest step, and next to none between rows.
const ROUND_PLAY: (f64, f64) = (0.5, 0.01);

/// A usual variant that fits the plate.
pub struct Tile {
    pub variant: u32,
    pub kind: usize,
    /// With x and y swapped if the grid's are.
    pub bounds: Bounds,
    /// How far it reaches from its left side in each row; 0 in the rows that it misses.
    pub flank: Rows,
}

/// A tile, and the place of its bottom-left corner.
#[derive(Clone, Copy, Default)]
pub struct Laid {
    pub tile: u8,
    pub row: u8,
    pub step: u8,
}

pub struct Grid {
    swapped: bool,
    /// The length of a step, and the height of a row.
    pub cell: Point,
    /// In cells: the overlap that is allowed, to make up for the gaps that rounding leaves.
    pub play: Point,
    /// By rising variant.
    pub tiles: Vec<Tile>,
}

impl Grid {
    pub fn new(catalogue: &Catalogue, room: usize, swapped: bool) -> Self {
        let mut grid = Self { swapped, cell: Point::default(), play: Point::default(), tiles: Vec::new() };
        let room = &catalogue.rooms[room];
        let variants = catalogue.kinds.iter().flat_map(|kind| kind.usual.clone());
        let variants: Vec<u32> = variants.filter(|&v| room.range(&catalogue.variant(v).bounds).is_some()).collect();
        let sizes: Vec<Point> = variants.iter().map(|&v| grid.size(catalogue.variant(v).bounds)).collect();
        let whole = grid.size(room.inner);
        let steps = round_count(sizes.iter().map(|size| size.x / whole.x), STEPS);
        let rows = round_count(sizes.iter().map(|size| size.y / whole.y), FEWEST_ROWS..=ROWS);
        grid.cell = Point::new(whole.x / steps.unwrap_or(*STEPS.end()) as f64, whole.y / rows.unwrap_or(ROWS) as f64);
        grid.play = Point::new(steps.map_or(PLAY.0, |_| ROUND_PLAY.0), rows.map_or(PLAY.1, |_| ROUND_PLAY.1));
        grid.tiles = variants.into_iter().map(|variant| grid.tile(catalogue, variant)).collect();
        grid
    }

    pub fn is_swapped(&self) -> bool {
        self.swapped
    }

    /// From the plate's axes to the grid's, or back.
    pub fn turned(&self, point: Point) -> Point {
        if self.swapped { Point::new(point.y, point.x) } else { point }
    }

    /// On the grid's axes.
    pub fn size(&self, bounds: Bounds) -> Point {
        self.turned(bounds.max - bounds.min)
    }

    pub fn cells(&self, length: Point) -> Point {
        Point::new(length.x / self.cell.x, length.y / self.cell.y)
    }

    pub fn piece(&self, laid: Laid, within: Bounds) -> Piece {
        let tile = &self.tiles[usize::from(laid.tile)];
        let corner = Point::new(f64::from(laid.step) * self.cell.x, f64::from(laid.row) * self.cell.y);
        Piece { variant: tile.variant, at: within.min + self.turned(corner - tile.bounds.min) }
    }

    /// The nearest place on the grid, and rather lower than higher. `None` if the variant is no tile.
    pub fn snapped(&self, piece: Piece, within: Bounds) -> Option<Laid> {
        let tile = self.tiles.binary_search_by_key(&piece.variant, |tile| tile.variant).ok()?;
        let corner = self.cells(self.turned(piece.at - within.min) + self.tiles[tile].bounds.min);
        let row = ((corner.y + 0.4) as usize).min(ROWS - 1);
        Some(Laid { tile: tile as u8, row: row as u8, step: (corner.x + 0.3) as u8 })
    }

    fn tile(&self, catalogue: &Catalogue, variant: u32) -> Tile {
        let (own, form) = (catalogue.variant(variant), &catalogue.forms[catalogue.kind_of(variant).form]);
        let bounds = Bounds { min: self.turned(own.bounds.min), max: self.turned(own.bounds.max) };
        let placed = own.pose(Point::default()).mapping();
        let on_grid = |&point: &Point| self.cells(self.turned(placed(point)) - bounds.min);
        let outline: Vec<Point> = form.spaced(catalogue.coarseness).outline().iter().map(on_grid).collect();
        let reach = |row: i32| {
            let y = f64::from(row) + 0.5;
            crossings(&outline, y).reduce(f64::max).map_or(0, |x| (x.round() as u8).max(1))
        };
        Tile { variant, kind: own.kind as usize, bounds, flank: Rows::new(reach) }
    }
}

/// The most cells, among `counts`, of which the `shares` of a side are whole numbers. Exact fits survive on that grid.
fn round_count(shares: impl ExactSizeIterator<Item = f64> + Clone, counts: RangeInclusive<usize>) -> Option<usize> {
    let miss = |cells: f64| (cells - cells.round()).abs();
    let misses = |count: usize| shares.clone().map(|share| miss(share * count as f64)).sum::<f64>();
    ROUND.iter().find_map(|round| counts.clone().rev().find(|&count| misses(count) < round * shares.len() as f64))
}
