//! The cuts that set leftovers free. They run half a kerf outside each, so that it is as large as its record.

use super::contours::SLACK;
use super::edges::{begun_at, distance_to_point, line, point_at, reversed};
use super::enclosure::Enclosure;
use super::leads::{OFF_THE_EDGE, Surroundings};
use super::obstacles::Obstacles;
use crate::cutting::{Place, Starts, Uncuttable};
use crate::geometry::{Edge, Point};

/// So many points of each edge of a crop line are tried for a pierce.
const TRIED_PIERCES: usize = 64;

/// Straight edges, end to end.
pub(crate) type Crop = Vec<Edge>;

pub(crate) struct Cropper<'a> {
    /// Its paths are the contours alone.
    pub around: Surroundings<'a>,
    pub reach: f64,
}

impl Cropper<'_> {
    /// Each line in the middle of its kerf, with its ends on the plate's edge or in another kerf.
    pub fn crops(&self, lines: &[Vec<Point>]) -> Vec<Crop> {
        let moved: Vec<Vec<Point>> =
            lines.iter().map(|points| moved_right(points, self.around.process.offset())).collect();
        let others = Obstacles::new(moved.iter().map(|points| edges(points)));

        let crop = |(own, mut points): (usize, Vec<Point>)| {
            if points.first() != points.last() {
                let drawn = &lines[own];
                for end in [drawn[drawn.len() - 1], drawn[0]] {
                    self.finish(&mut points, end, |from, direction| {
                        let crop = others.first_hit(from, direction, self.reach, |other| other != own);
                        let contour = self.around.paths.first_hit(from, direction, self.reach, |_| true);
                        crop.into_iter().chain(contour).map(|hit| hit.distance).reduce(f64::min)
                    });
                    points.reverse();
                }
            }
            edges(&points)
        };
        moved.iter().cloned().enumerate().filter(|(_, points)| points.len() > 1).map(crop).collect()
    }

    /// Leads the last of `points` on, or back, to where the steel ends. As it was drawn, the line ended at `drawn`.
    fn finish(&self, points: &mut Vec<Point>, drawn: Point, to_a_kerf: impl Fn(Point, Point) -> Option<f64>) {
        let Surroundings { process, plate_edges, .. } = self.around;
        let [.., previous, end] = points[..] else { return };
        let (direction, back) = ((end - previous).unit(), (process.kerf + SLACK).min(end.distance(previous) / 2.0));
        let from = end - direction * back;

        let to_edge =
            plate_edges.first_hit(from, direction, self.reach, |_| true).map(|hit| hit.distance + OFF_THE_EDGE);
        let ahead =
            to_edge.into_iter().chain(to_a_kerf(from, direction)).reduce(f64::min).map(|distance| distance - back);
        let is_at_edge = plate_edges.near(drawn, drawn, process.spacing / 2.0).next().is_some();
        let step = process.offset() + OFF_THE_EDGE;

        // The plate's edge may run on beside the cut, which then turns to meet it.
        let (beyond, aside) = (end + direction * step, (drawn - end).unit());
        let beside = plate_edges.first_hit(beyond, aside, process.spacing + step, |_| true);
        let turn = beside.filter(|_| is_at_edge && self.is_on_plate(beyond));

        let last = points.len() - 1;
        match (ahead, &turn) {
            _ if !self.is_on_plate(from) => {}
            (Some(ahead), _) if ahead <= step + SLACK || turn.is_none() => points[last] = end + direction * ahead,
            (_, Some(hit)) => {
                points[last] = beyond;
                points.push(beyond + aside * (hit.distance + OFF_THE_EDGE));
            }
            _ => {}
        }
    }

    fn is_on_plate(&self, point: Point) -> bool {
        self.around.plate_edges.surrounds(point)
    }

    /// Whether `point` is off the plate, or in the kerf of one of the `earlier` strokes.
    pub fn is_open(&self, point: Point, earlier: &[Crop]) -> bool {
        !self.is_on_plate(point) || earlier.iter().flatten().any(|&edge| distance_to_point(edge, point) < SLACK)
    }

    /// The strokes that cut `crops`, from `at` on. Each starts off the plate, in an earlier one's kerf, or else at a
    /// pierce that keeps its clearance.
    pub fn in_order(&self, mut crops: Vec<Crop>, mut at: Point) -> Result<Vec<Crop>, Uncuttable> {
        let mut strokes: Vec<Crop> = Vec::new();
        while !crops.is_empty() {
            let radius = self.around.process.offset();
            let is_safe: Vec<bool> =
                (0..crops.len()).map(|own| !would_loosen_another(own, &crops, &strokes, radius)).collect();
            let first_safe = is_safe.iter().position(|&is_safe| is_safe).unwrap_or(0);
            let ways = crops
                .iter()
                .enumerate()
                .flat_map(|(index, crop)| [(index, crop.clone()), (index, reversed(crop.iter().copied()))]);
            let open = ways.filter(|(_, way)| self.is_open(way[0].start, &strokes));
            let open = open.filter(|&(index, _)| is_safe[index]);

            match open.min_by(|a, b| at.distance(a.1[0].start).total_cmp(&at.distance(b.1[0].start))) {
                nearest if self.around.process.starts == Starts::Pierce => {
                    let crop = crops.remove(nearest.map_or(first_safe, |(index, _)| index));
                    strokes.extend(self.with_solid_starts(&crop, &strokes, at)?);
                }
                Some((index, way)) => {
                    crops.remove(index);
                    strokes.push(way);
                }
                None => strokes.extend(self.pierced(&crops.remove(first_safe), at)?),
            }
            at = strokes.iter().flatten().last().map_or(at, |edge| edge.end);
        }
        Ok(strokes)
    }

    /// An open line is cut from its pierce to one end, and then from there to the other.
    fn pierced(&self, crop: &Crop, at: Point) -> Result<Vec<Crop>, Uncuttable> {
        let Surroundings { process, paths, .. } = self.around;
        let shares = (0..TRIED_PIERCES).map(|step| (step as f64 + 0.5) / TRIED_PIERCES as f64);
        let points = crop
            .iter()
            .enumerate()
            .flat_map(|(index, &edge)| shares.clone().map(move |share| (index, point_at(edge, share))));
        let free = points.filter(|&(_, point)| paths.near(point, point, process.pierce_apart()).next().is_none());
        let nearest = free.min_by(|a, b| at.distance(a.1).total_cmp(&at.distance(b.1)));
        let (index, pierce) = nearest.ok_or(Uncuttable::NoCropPierce { at: Place(crop[0].start) })?;

        if crop[0].start == crop[crop.len() - 1].end {
            return Ok(vec![begun_at(crop, pierce)]);
        }
        let onward = [line(pierce, crop[index].end)].into_iter().chain(crop[index + 1..].iter().copied());
        let backward = crop[..index].iter().copied().chain([line(crop[index].start, pierce)]);
        Ok(vec![onward.collect(), reversed(backward)])
    }
}

/// Whether the crop of index `own` closes a ring with the earlier `strokes`, around another of `crops`. That one would then
/// lie on loose steel, and so must go first.
fn would_loosen_another(own: usize, crops: &[Crop], strokes: &[Crop], radius: f64) -> bool {
    let kerf = |edge: &Edge| {
        let ahead = (edge.end - edge.start).unit() * radius.max(SLACK);
        let (start, end) = (edge.start - ahead, edge.end + ahead);
        vec![start - ahead.left(), end - ahead.left(), end + ahead.left(), start + ahead.left()]
    };
    let kerfs: Vec<Vec<Point>> = strokes.iter().flatten().chain(&crops[own]).map(kerf).collect();
    let enclosure = Enclosure::of(kerfs.iter());
    crops.iter().flatten().any(|&edge| enclosure.has_in_a_pocket(point_at(edge, 0.5)))
}

fn edges(points: &[Point]) -> Crop {
    points.windows(2).map(|ends| line(ends[0], ends[1])).filter(|edge| edge.start != edge.end).collect()
}

/// With mitred corners. Parts keep their spacing from a crop line along both axes, so a mitre touches none.
pub(super) fn moved_right(points: &[Point], distance: f64) -> Vec<Point> {
    let edges = edges(points);
    let normals: Vec<Point> = edges.iter().map(|edge| -(edge.end - edge.start).unit().left()).collect();
    let (Some(&first), Some(&last)) = (normals.first(), normals.last()) else { return Vec::new() };
    let (before, after) = if points.first() == points.last() { (last, first) } else { (first, last) };

    let normals: Vec<Point> = [before].into_iter().chain(normals).chain([after]).collect();
    let corners = edges.iter().map(|edge| edge.start).chain(points.last().copied());
    let mitre = |pair: &[Point]| (pair[0] + pair[1]) * (distance / (1.0 + pair[0].dot(pair[1])).max(0.5));
    corners.zip(normals.windows(2)).map(|(corner, pair)| corner + mitre(pair)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(points: &[(f64, f64)]) -> Crop {
        edges(&points.iter().map(|&(x, y)| Point::new(x, y)).collect::<Vec<_>>())
    }

    #[test]
    fn of_two_lines_across_one_bay_the_inner_goes_first_however_many_lines_make_the_bay() {
        let corners = [(0.0, 100.0), (500.0, 100.0), (500.0, 0.0), (0.0, 0.0)];
        let lines = [100.0, 300.0].map(|x| path(&[(x, 0.0), (x, 100.0)]));
        for bay in [vec![path(&corners)], corners.windows(2).map(path).collect()] {
            assert_eq!([0, 1].map(|own| would_loosen_another(own, &lines, &bay, 1.5)), [true, false]);
        }
    }
}
