//! Crops the leftovers from one piece of steel: a plate, or the drop from a hole.

use super::crop_lines::crop_lines;
use super::polygon::{holds_rectangle, inner_polygon, piece_within};
use crate::geometry::{Boundary, Bounds, Clearings, Point, Ring, Shape};
use crate::nesting::Cropping;

/// Of the least side: what is thinner is a whisker.
const WHISKER: f64 = 0.5;
/// Of the least side: a shorter tip stays on its leftover. Its crop line would be too short or too near the edge to start.
const SHORT_TIP: f64 = 0.15;

#[derive(Default)]
pub struct Offcuts {
    pub shapes: Vec<Shape>,
    pub crop_lines: Vec<Vec<Point>>,
}

pub struct Sheet {
    polygon: Shape,
    /// With no part on it.
    free: Clearings,
    cropping: Cropping,
    spacing: f64,
    /// Leftovers that do not reach its edge.
    keeps_islands: bool,
}

impl Sheet {
    pub fn new(shape: &Shape, cropping: Cropping, spacing: f64, keeps_islands: bool) -> Self {
        Self {
            polygon: inner_polygon(shape),
            free: cropping.clearings(shape.rings(), 0.0),
            cropping,
            spacing,
            keeps_islands,
        }
    }

    /// Two leftovers side by side share one crop line, and the later one is booked a spacing short of it.
    pub fn crop(&self, mut taken: Vec<Bounds>, found: &mut Offcuts) {
        taken.sort_unstable_by(|a, b| a.min.x.total_cmp(&b.min.x));
        let mut free = self.free.clone();
        taken.iter().for_each(|&bounds| free.remove(bounds));
        let mut chosen: Vec<Vec<Bounds>> =
            self.cropping.leftovers(free).into_iter().map(|leftover| leftover.rectangles).collect();

        let (mut kept, mut cuts) = (Vec::<Bounds>::new(), Vec::<Ring>::new());
        for index in 0..chosen.len() {
            let mut rectangles = std::mem::take(&mut chosen[index]);
            let core = rectangles[0].centre();
            if !self.is_rectilinear() {
                rectangles = self.flared(&rectangles, core, &[chosen.concat(), taken.clone()].concat());
            }

            let cut_out = piece_within(&self.polygon, &rectangles, &[], core);
            let Some(cut_out) = cut_out.filter(|piece| self.keeps_islands || self.is_at_edge(piece)) else { continue };
            let spaced: Vec<Bounds> = kept.iter().map(|bounds| bounds.grown(self.spacing)).collect();
            let booked = piece_within(&self.polygon, &rectangles, &spaced, core);
            let Some(booked) = booked.filter(|shape| holds_rectangle(shape, self.cropping.least)) else { continue };

            found.crop_lines.extend(crop_lines(&cut_out, &self.polygon.rings().chain(&cuts).collect::<Vec<_>>()));
            found.shapes.push(booked);
            cuts.extend(cut_out.rings().cloned());
            kept.extend(&rectangles);
            chosen[index] = rectangles;
        }
    }

    fn is_at_edge(&self, piece: &Shape) -> bool {
        let (edge, touch) = (Boundary::new([self.polygon.outline()]), self.polygon.bounds().longer_side() * 1e-6);
        piece.outline().edges().any(|own| edge.is_within(touch, (own.start + own.end) * 0.5))
    }

    fn is_rectilinear(&self) -> bool {
        let mut edges = self.polygon.rings().flat_map(Ring::edges);
        edges.all(|edge| edge.start.x == edge.end.x || edge.start.y == edge.end.y)
    }

    /// `rectangles`, widened until they meet an obstacle, so that a slanted or curved edge needs no cut. They end
    /// where the steel tapers to a whisker.
    fn flared(&self, rectangles: &[Bounds], core: Point, obstacles: &[Bounds]) -> Vec<Bounds> {
        let wide: Vec<Bounds> =
            rectangles.iter().map(|&rectangle| widened(rectangle, self.polygon.bounds(), obstacles)).collect();
        let Some(piece) = piece_within(&self.polygon, &wide, &[], core) else { return rectangles.to_vec() };

        let thinnest = WHISKER * self.cropping.least[0];
        let body = Clearings::within([piece.outline()], 0.0, [thinnest; 2]);
        let body = body
            .rectangles()
            .iter()
            .chain(rectangles)
            .copied()
            .fold(Bounds::EMPTY, Bounds::union)
            .grown(thinnest / 2.0);
        let body = with_short_tips(body, piece.bounds(), SHORT_TIP * self.cropping.least[0]);
        wide.iter().filter_map(|rectangle| rectangle.shared(&body)).collect()
    }
}

/// `body`, with each side that is within `tip` of the `whole` piece's moved beyond it.
fn with_short_tips(body: Bounds, whole: Bounds, tip: f64) -> Bounds {
    let least = |own: f64, whole: f64| if own - whole < tip { whole - tip } else { own };
    let most = |own: f64, whole: f64| if whole - own < tip { whole + tip } else { own };
    Bounds {
        min: Point::new(least(body.min.x, whole.min.x), least(body.min.y, whole.min.y)),
        max: Point::new(most(body.max.x, whole.max.x), most(body.max.y, whole.max.y)),
    }
}

/// Sideways first, and then up and down.
fn widened(own: Bounds, limits: Bounds, obstacles: &[Bounds]) -> Bounds {
    let mut wide = Bounds { min: Point::new(limits.min.x, own.min.y), max: Point::new(limits.max.x, own.max.y) };
    for other in obstacles {
        match other.centre().x < own.centre().x {
            _ if !other.overlaps(&wide) => {}
            true => wide.min.x = other.max.x.min(own.min.x),
            false => wide.max.x = other.min.x.max(own.max.x),
        }
    }

    (wide.min.y, wide.max.y) = (limits.min.y, limits.max.y);
    for other in obstacles {
        match other.centre().y < own.centre().y {
            _ if !other.overlaps(&wide) => {}
            true => wide.min.y = other.max.y.min(own.min.y),
            false => wide.max.y = other.min.y.max(own.max.y),
        }
    }
    wide
}
