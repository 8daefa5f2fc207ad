//! Nests for several torches. A band is a narrow plate that is nested with a share of the quantities, and then repeated
//! across the real one. What does not divide, or is too wide for a band, fills the room that the bands leave.

use crate::cutting::Torches;
use crate::geometry::{Bounds, Point, Pose, Ring, Shape};
use crate::nesting::{Charges, Layout, Part, Placement, PlateOffer, Problem, Solution, Unplaced, UnplacedReason};
use crate::planning::layout::offcuts::polygon::free_rooms;

/// Of the time that is left: for the first bands, and for those of two torches after them.
const FIRST_SHARE: f64 = 0.65;
const SECOND_SHARE: f64 = 0.6;
/// So many of the emptiest plates are offered to later parts, with so many rooms in all.
const MOST_OPEN_PLATES: usize = 4;
const MOST_ROOMS: usize = 12;

/// Runs the search on a problem, for a share of the time that is left.
type Search<'a> = &'a dyn Fn(&Problem, f64) -> Solution;

/// At most `most` numbers of torches that some plate and some quantity allow: the least, the greatest and some between.
pub(super) fn likely_counts(problem: &Problem, torches: Torches, most: usize) -> Vec<usize> {
    let is_possible = |&count: &usize| {
        let has_band =
            |plate: &PlateOffer| widest_spacing(&plate.shape, problem, Torches { count, ..torches }).is_some();
        problem.plates.iter().any(has_band)
            && problem.parts.iter().any(|part| part.rank.is_due() && part.quantity >= count)
    };
    let counts: Vec<usize> = (2..=torches.count).filter(is_possible).collect();
    if counts.len() <= most {
        return counts;
    }
    (0..most).map(|step| counts[step * (counts.len() - 1) / (most - 1)]).collect()
}

pub(super) fn nested(problem: &Problem, torches: Torches, search: Search) -> Solution {
    let mut filling = Filling { left: problem.clone(), layouts: Vec::new() };
    let has_wide_parts = filling.add_bands(torches, |band| search(band, FIRST_SHARE));
    if has_wide_parts && torches.count > 2 {
        filling.add_bands(Torches { count: 2, ..torches }, |band| search(band, SECOND_SHARE));
    }
    let unplaced = filling.add_the_rest(|rest| search(rest, 1.0));
    Solution { layouts: filling.layouts, unplaced, ..Solution::default() }
}

/// In whole millimetres, which an operator can set. `None` if the plate takes no such bands.
fn widest_spacing(plate: &Shape, problem: &Problem, torches: Torches) -> Option<f64> {
    let across = plate.bounds().height() - 2.0 * problem.margin + problem.spacing;
    let spacing = (across / torches.count as f64).min(torches.most_spacing).floor();
    (plate.is_rectangle() && spacing >= torches.least_spacing && spacing > problem.spacing).then_some(spacing)
}

/// Where the parts of a search's plate really lie.
#[derive(Clone, Copy)]
enum Target {
    /// On a further plate of this index.
    Plate(usize),
    /// Beside the parts of the layout of this index.
    Layout(usize),
}

struct Filling {
    /// With the quantities of the parts and plates that are left.
    left: Problem,
    layouts: Vec<Layout>,
}

impl Filling {
    /// Tells whether some parts were too wide for a band.
    fn add_bands(&mut self, torches: Torches, search: impl Fn(&Problem) -> Solution) -> bool {
        let Problem { spacing, margin, .. } = self.left;
        let share = 1.0 / torches.count as f64;
        let band_of = |(target, whole): (Target, PlateOffer)| {
            let Bounds { min, max } = whole.shape.bounds();
            let top = min.y + widest_spacing(&whole.shape, &self.left, torches)? - spacing + 2.0 * margin;
            let shape = rectangle(Bounds { min, max: Point::new(max.x, top) });
            Some((target, PlateOffer { cost: whole.cost * shape.area() / whole.shape.area(), shape, ..whole }))
        };
        let tails = self.emptiest().into_iter().filter_map(|layout| Some(room_in(layout, self.tail(layout)?)));
        let (targets, plates): (Vec<Target>, Vec<PlateOffer>) =
            self.whole_plates().chain(tails).filter_map(band_of).unzip();

        let tariff = self.left.tariff();
        let [load, program, leftover] =
            [tariff.load, tariff.program, tariff.leftover].map(|charge| Some(charge * share));
        let (indices, parts) = self.parts(|part| if part.rank.is_due() { part.quantity / torches.count } else { 0 });
        if parts.is_empty() || plates.is_empty() {
            return false;
        }
        let band =
            Problem { parts, plates, charges: Charges { load, program, leftover, hour: None }, ..self.left.clone() };

        let solution = search(&band);
        for layout in &solution.layouts {
            self.place(targets[layout.plate], &repeated(layout, &band, torches), &indices);
        }
        solution.unplaced.iter().any(|left| left.reason == UnplacedReason::TooLarge)
    }

    /// Gives what stays unplaced.
    fn add_the_rest(&mut self, search: impl Fn(&Problem) -> Solution) -> Vec<Unplaced> {
        let (indices, parts) = self.parts(|part| part.quantity);
        if parts.is_empty() {
            return Vec::new();
        }
        let smallest = parts.iter().map(|part| part.shape.area()).fold(f64::INFINITY, f64::min);
        let (targets, plates): (Vec<Target>, Vec<PlateOffer>) = self.whole_plates().chain(self.rooms(smallest)).unzip();

        let solution = search(&Problem { parts, plates, ..self.left.clone() });
        for layout in &solution.layouts {
            self.place(targets[layout.plate], &layout.placements, &indices);
        }
        solution.unplaced.into_iter().map(|left| Unplaced { part: indices[left.part], ..left }).collect()
    }

    /// The parts for which `quantity` is not 0, each with its index.
    fn parts(&self, quantity: impl Fn(&Part) -> usize) -> (Vec<usize>, Vec<Part>) {
        let parts = self.left.parts.iter().map(|part| Part { quantity: quantity(part), ..part.clone() });
        parts.enumerate().filter(|(_, part)| part.quantity > 0).unzip()
    }

    fn whole_plates(&self) -> impl Iterator<Item = (Target, PlateOffer)> {
        self.left.plates.iter().enumerate().map(|(index, plate)| (Target::Plate(index), plate.clone()))
    }

    /// `indices` has the true index of each part that `placements` name.
    fn place(&mut self, target: Target, placements: &[Placement], indices: &[usize]) {
        let layout = match target {
            Target::Layout(index) => index,
            Target::Plate(plate) => {
                self.left.plates[plate].quantity.iter_mut().for_each(|on_hand| *on_hand -= 1);
                self.layouts.push(Layout { plate, placements: Vec::new() });
                self.layouts.len() - 1
            }
        };
        for placed in placements {
            let part = indices[placed.part];
            self.left.parts[part].quantity -= 1;
            self.layouts[layout].placements.push(Placement { part, pose: placed.pose });
        }
    }

    /// The indices of the layouts that have the most steel left.
    fn emptiest(&self) -> Vec<usize> {
        let free = |layout: &Layout| {
            let parts: f64 = layout.placements.iter().map(|placed| self.left.parts[placed.part].shape.area()).sum();
            self.left.plates[layout.plate].shape.area() - parts
        };
        let mut by_room: Vec<(usize, f64)> = self.layouts.iter().map(free).enumerate().collect();
        by_room.sort_by(|a, b| b.1.total_cmp(&a.1));
        by_room.into_iter().take(MOST_OPEN_PLATES).map(|(index, _)| index).collect()
    }

    fn shapes(&self, layout: usize) -> impl Iterator<Item = Shape> {
        self.layouts[layout].placements.iter().map(|placed| self.left.parts[placed.part].shape.placed(placed.pose))
    }

    /// The rest of the plate beyond the layout's parts. Its margin keeps new parts the spacing from them.
    fn tail(&self, layout: usize) -> Option<Shape> {
        let Problem { spacing, margin, .. } = self.left;
        let Bounds { min, max } = self.left.plates[self.layouts[layout].plate].shape.bounds();
        let start = self.shapes(layout).map(|shape| shape.bounds().max.x + spacing - margin).fold(min.x, f64::max);
        (max.x - start > 2.0 * margin + spacing).then(|| rectangle(Bounds { min: Point::new(start, min.y), max }))
    }

    /// The largest of the free rooms that have at least `least` mm².
    fn rooms(&self, least: f64) -> Vec<(Target, PlateOffer)> {
        let Problem { spacing, margin, part_in_part, .. } = self.left;
        let mut rooms = Vec::new();
        for layout in self.emptiest() {
            let taken: Vec<Shape> =
                self.shapes(layout).map(|shape| if part_in_part { shape } else { shape.filled() }).collect();
            let free = free_rooms(&self.left.plates[self.layouts[layout].plate].shape, &taken, spacing, margin);
            let large = free.into_iter().filter(|room| room.shape.area() >= least);
            rooms.extend(large.map(|room| (Target::Layout(layout), room)));
        }
        rooms.sort_by(|a, b| b.1.shape.area().total_cmp(&a.1.shape.area()));
        rooms.truncate(MOST_ROOMS);
        rooms
    }
}

fn room_in(layout: usize, shape: Shape) -> (Target, PlateOffer) {
    (Target::Layout(layout), PlateOffer { shape, quantity: Some(1), cost: 0.0, is_loaded: true, margin: None })
}

fn rectangle(bounds: Bounds) -> Shape {
    Shape::trusted(Ring::polygon(bounds.corners()), Vec::new())
}

/// The band's parts once for each torch. The bands lie as close as they can, so that what they leave is in one strip.
fn repeated(layout: &Layout, band: &Problem, torches: Torches) -> Vec<Placement> {
    let boxes =
        layout.placements.iter().map(|placed| band.parts[placed.part].shape.outline().placed(placed.pose).bounds());
    let used = boxes.fold(Bounds::EMPTY, Bounds::union);
    let room = band.plates[layout.plate].shape.bounds().grown(-band.margin);
    let widest = (room.height() + band.spacing).round();
    let spacing = (used.height() + band.spacing).max(torches.least_spacing).ceil().min(widest);

    let copy = |torch: usize| {
        let shift = Point::new(0.0, torch as f64 * spacing + room.min.y - used.min.y);
        layout.placements.iter().map(move |placed| Placement {
            pose: Pose { offset: placed.pose.offset + shift, ..placed.pose },
            ..*placed
        })
    };
    (0..torches.count).flat_map(copy).collect()
}
