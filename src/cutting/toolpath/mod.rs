//! Puts a plate's strokes together, in the order of work.

mod chains;
pub(super) mod contours;
mod crops;
pub(super) mod edges;
mod enclosure;
mod fitting;
mod gangs;
mod leads;
mod marks;
mod obstacles;
pub(super) mod offset;
mod reservation;
mod sequence;
mod solid_starts;
mod stroke;
mod tabs;
mod tour;
pub(super) mod trimming;

use std::collections::BTreeMap;

use self::chains::{Chainer, Clusters};
use self::crops::{Crop, Cropper, moved_right};
use self::edges::point_at;
use self::gangs::Gangs;
use self::leads::Surroundings;
use self::obstacles::Obstacles;
use self::sequence::{Holes, Loop, Sequencer, Taken};
use self::stroke::is_slow;
pub(crate) use self::stroke::{Stroke, StrokeKind};
use self::tabs::Site;
use super::machine::{Process, Starts};
use super::{Nest, NestedPart, Place, Uncuttable};
use crate::geometry::{Boundary, Edge, Point, Pose, Ring, Shape};

/// Contours. On a plate with so many, each part has room for a pierce in one place only, and a tour of those places
/// zigzags. So outlines may also start in their neighbours' kerfs there, if the machine can.
const DENSE: usize = 500;

/// Between two strokes the tool is off, and moves straight at the rapid speed.
#[derive(Clone, Debug)]
pub(crate) struct Toolpath {
    /// The corner of the plate's box, where the first rapid move is taken to begin.
    pub home: Point,
    pub strokes: Vec<Stroke>,
}

impl Toolpath {
    /// The same nest always gives the same path. Marks come first, then what one torch cuts, then what several cut, and
    /// the crop lines last.
    pub(super) fn plan(nest: &Nest, process: &Process) -> Result<Self, Uncuttable> {
        let (plate, plate_edges) = (nest.plate.bounds(), Obstacles::new(nest.plate.rings().map(Ring::edges)));
        let reach = plate.longer_side() + 2.0 * process.kerf;
        let mut loops = placed_loops(nest)?;

        let contours = Obstacles::new(loops.iter().map(|own| own.path.edges()));
        let cropper = Cropper { around: Surroundings { process, paths: &contours, plate_edges: &plate_edges }, reach };
        let crops = cropper.crops(nest.crop_lines);
        let paths = all_paths(nest, &loops, &crops, process);
        let around = Surroundings { process, paths: &paths, plate_edges: &plate_edges };
        loops.iter_mut().for_each(|own| own.find_starts(&around));
        let is_dense = loops.len() >= DENSE;
        if is_dense && process.starts == Starts::Any && !process.starts_in_kerfs() && !process.kerfs_may_join() {
            add_links(&mut loops, &around);
        }

        let holes = Holes::among(&loops);
        let mut crops = by_hole(crops, &holes);
        let last_crops = crops.get(&None).into_iter().flatten();
        let exits: Vec<Point> = last_crops.flat_map(|crop| [crop[0].start, crop[crop.len() - 1].end]).collect();

        let clusters = process.starts_in_kerfs().then(|| Clusters::find(nest, &loops, &contours, process)).flatten();
        let mut later = sequence::later_loops(&loops, &holes);
        if process.kerfs_may_join() && clusters.is_none() {
            sequence::add_holders(&mut later, &loops, &around, reach);
        }
        let needs_one_torch = |own: usize| {
            crops.contains_key(&Some(own)) || clusters.as_ref().is_some_and(|clusters| clusters.is_shared(own))
        };
        let gangs = Gangs::choose(nest, &loops, &later, process, needs_one_torch);

        let marks = if process.marker { marks::in_order(nest, process, plate.min) } else { Vec::new() };
        let mut toolpath = Self { home: plate.min, strokes: marks };
        let no_start = |own: usize| no_pierce(nest, &loops[own]);
        let sequencer = Sequencer { loops: &loops, later: &later, gangs: &gangs, paths: &paths, process, is_dense };
        let mut taken = Taken::new(&gangs, process);
        let singles = gangs.singles();

        let mut cuts = if let Some(clusters) = &clusters {
            taken.reserve(&gangs.leaders().concat()).map_err(no_start)?;
            let chainer = Chainer::new(nest, &loops, &around, clusters, &mut taken, reach);
            chainer.run(&singles, &holes, toolpath.end())?
        } else {
            taken.reserve(&[singles.clone(), gangs.leaders().concat()].concat()).map_err(no_start)?;
            sequencer.run(&singles, toolpath.end(), &exits, &mut taken)
        };
        for leaders in gangs.leaders() {
            let at = cuts.last().map_or(toolpath.end(), |(_, stroke)| stroke.end());
            cuts.extend(sequencer.run(&leaders, at, &exits, &mut taken));
        }

        for (own, stroke) in cuts {
            toolpath.crop(crops.remove(&Some(own)), &cropper)?;
            toolpath.strokes.push(stroke);
        }
        toolpath.crop(crops.remove(&None), &cropper)?;
        Ok(toolpath)
    }

    /// Each stroke with its number. Cuts count from 1, and marks have none.
    pub(crate) fn numbered(&self) -> impl Iterator<Item = (&Stroke, Option<usize>)> {
        let marks = self.strokes.partition_point(|stroke| stroke.kind == StrokeKind::Mark);
        self.strokes
            .iter()
            .enumerate()
            .map(move |(index, stroke)| (stroke, index.checked_sub(marks).map(|cut| cut + 1)))
    }

    /// Whether the strokes of some parts rely on those of others: they start in their kerfs, or are cut together.
    pub(crate) fn has_linked_strokes(&self, plate: &Shape) -> bool {
        let plate = Boundary::new(plate.rings());
        let mut of_parts = self.strokes.iter().filter(|stroke| stroke.part.is_some());
        of_parts
            .any(|stroke| !stroke.followers.is_empty() || (stroke.starts_at_an_edge && plate.encloses(stroke.start())))
    }

    fn end(&self) -> Point {
        self.strokes.last().map_or(self.home, Stroke::end)
    }

    fn crop(&mut self, crops: Option<Vec<Crop>>, cropper: &Cropper) -> Result<(), Uncuttable> {
        let crops = cropper.in_order(crops.unwrap_or_default(), self.end())?;
        self.strokes.extend(crops.iter().enumerate().map(|(index, crop)| Stroke {
            starts_at_an_edge: cropper.is_open(crop[0].start, &crops[..index]),
            ..Stroke::along(StrokeKind::Crop, None, crop.clone())
        }));
        Ok(())
    }
}

/// Part by part, and still without starts.
fn placed_loops(nest: &Nest) -> Result<Vec<Loop>, Uncuttable> {
    let mut loops = Vec::new();
    for (part, NestedPart { name, contours, pose, .. }) in nest.parts.iter().enumerate() {
        if let Some(at) = contours.failure() {
            return Err(Uncuttable::Offset { part: (*name).to_owned(), at: Place(at) });
        }
        let place = pose.mapping();
        let turn = Pose { offset: Point::default(), ..*pose }.mapping();
        let placed = |site: &Site| Site { entry: place(site.entry), outward: turn(site.outward), ..*site };
        let of_part = loops.len()..loops.len() + contours.cut.len();
        loops.extend(contours.cut.iter().map(|contour| Loop {
            part,
            of_part: of_part.clone(),
            path: contour.path.placed(*pose),
            is_outline: contour.is_outline,
            sites: contour.sites.iter().map(placed).collect(),
            starts: Vec::new(),
        }));
    }
    Ok(loops)
}

/// The loops by their numbers, and then what keeps leads out of the leftovers.
fn all_paths(nest: &Nest, loops: &[Loop], crops: &[Crop], process: &Process) -> Obstacles {
    let kerf_around = |ring: &Ring| {
        let mut points = ring.flattened(0.01);
        points.push(points[0]);
        Ring::polygon(moved_right(&points, process.offset())).edges().collect()
    };
    let of_loops = loops.iter().map(|own| own.path.edges().collect::<Vec<Edge>>());
    let of_leftovers = nest.leftovers.iter().flat_map(|leftover| leftover.rings()).map(kerf_around);
    Obstacles::new(of_loops.chain(of_leftovers).chain(crops.iter().cloned()))
}

impl Loop {
    fn find_starts(&mut self, around: &Surroundings) {
        let sites = || self.sites.iter().copied();
        let is_small_hole = !self.is_outline && is_slow(self.path.signed_area(), around.process);
        let from_centre = is_small_hole.then(|| around.starts_at_centre(&self.of_part, &self.path, sites())).flatten();
        self.starts = from_centre.unwrap_or_else(|| around.starts(&self.of_part, sites()));
    }
}

fn add_links(loops: &mut [Loop], around: &Surroundings) {
    for own in 0..loops.len() {
        if loops[own].is_outline {
            let links = around.links(loops, own, around.longest_link());
            loops[own].starts.extend(links);
        }
    }
}

fn no_pierce(nest: &Nest, own: &Loop) -> Uncuttable {
    Uncuttable::NoPierce { part: nest.parts[own.part].name.to_owned(), at: Place(own.path.vertices[0].point) }
}

/// A crop in a hole is cut just before that hole, whose slug is loose afterwards.
fn by_hole(crops: Vec<Crop>, holes: &Holes) -> BTreeMap<Option<usize>, Vec<Crop>> {
    let mut grouped: BTreeMap<Option<usize>, Vec<Crop>> = BTreeMap::new();
    for crop in crops {
        grouped.entry(holes.innermost_around(point_at(crop[crop.len() / 2], 0.5))).or_default().push(crop);
    }
    grouped
}
