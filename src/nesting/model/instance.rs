//! A problem, prepared for the search: equal parts merged into kinds, and each kind in each of its orientations.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::availability::{Availability, FitFinder};
use super::clock::Clock;
use super::form::{Coarseness, Form, LeastHoles};
use super::orientations::{Turn, fine_turns, orientations};
use super::plate::{Fit, PreparedPlate};
use super::problem::{Part, Problem, Rank, Rotations};
use super::settings::{Algorithm, Settings};
use super::tuning::Tuning;
use crate::geometry::{Bounds, Point, Pose, Shape};

/// Beyond this, long lists of rotations are thinned out evenly.
const MOST_VARIANTS: usize = 100_000;
/// The same, for the vertices of all the variants together.
const MOST_TURNED_VERTICES: usize = 2_000_000;
/// An order of so few copies can afford finer covers.
const FEW_COPIES: usize = 12;
/// For all the covers together. With hundreds of shapes, finer covers would only make the NFPs slow.
const VERTEX_BUDGET: usize = 12_000;

pub struct Instance<'a> {
    pub problem: &'a Problem,
    pub tuning: Tuning,
    pub plates: Vec<PreparedPlate<'a>>,
    pub forms: Vec<Form>,
    /// By falling area.
    pub kinds: Vec<Kind>,
    pub variants: Vec<Variant>,
    pub coarseness: Coarseness,
}

/// Parts with one shape and the same freedom to turn.
pub struct Kind {
    /// Indexes into [`Problem::parts`], by rank. Placed copies go to them in this order.
    pub parts: Vec<usize>,
    /// Of all ranks.
    pub quantity: usize,
    pub due: usize,
    pub form: usize,
    pub area: f64,
    pub availability: Availability,
    pub fit: Fit,
    /// The usual ones, then the fine ones.
    pub variants: Range<u32>,
    /// In the order of preference. Each fits some plate's bounding box.
    pub usual: Range<u32>,
    /// For a part that turns freely: evenly spaced turns, face up and then, if that differs, face down.
    pub fine: Range<u32>,
    /// Of the fine turns: the degrees between two, and how many there are on one face.
    pub fine_step: (f64, u32),
}

/// A kind in one orientation.
#[derive(Clone, Copy)]
pub struct Variant {
    pub kind: u32,
    pub rotation: f64,
    pub mirrored: bool,
    /// Of the true shape, about the form's centre.
    pub bounds: Bounds,
    /// The same with half the spacing, as left, bottom, right, top. Parts whose reaches are apart are clear.
    pub reach: [f32; 4],
}

impl Variant {
    fn turn(&self) -> Turn {
        Turn { rotation: self.rotation, mirrored: self.mirrored }
    }

    pub fn pose(&self, offset: Point) -> Pose {
        Pose { offset, rotation: self.rotation, mirrored: self.mirrored }
    }
}

impl Kind {
    /// In the figures of a usual part. A filler's thousands of copies must not set them.
    pub fn weight(&self) -> usize {
        self.due.max(1)
    }
}

impl<'a> Instance<'a> {
    pub fn new(problem: &'a Problem, settings: &Settings, clock: Clock) -> Self {
        let plates: Vec<PreparedPlate> =
            problem.plates.iter().map(|plate| PreparedPlate::new(plate, problem.margin)).collect();
        let (forms, mut kinds) = merged(problem);
        for kind in &mut kinds {
            kind.parts.sort_by_key(|&part| problem.parts[part].rank);
            let due = kind.parts.iter().filter(|&&part| problem.parts[part].rank.is_due());
            kind.due = due.map(|&part| problem.parts[part].quantity).sum();
        }

        let copies: usize = kinds.iter().map(Kind::weight).sum();
        // `auto` stacks an order of many forms, with no NFPs. The others need an NFP for each pair, so coarse covers pay.
        let least_vertices = if settings.algorithm == Algorithm::Auto { 32 } else { 10 };
        let coarseness = Coarseness {
            spacing: problem.spacing,
            share: if copies <= FEW_COPIES { 0.0005 } else { 0.005 },
            mean_area: kinds.iter().map(|kind| kind.area * kind.weight() as f64).sum::<f64>() / copies as f64,
            most_vertices: (VERTEX_BUDGET / forms.len().max(1)).clamp(least_vertices, 100),
        };

        let tuning = settings.tuning.clone();
        let mut instance = Self { problem, tuning, plates, forms, kinds, variants: Vec::new(), coarseness };
        for kind in 0..instance.kinds.len() {
            instance.add_usual_variants(kind, clock);
            instance.add_fine_variants(kind);
        }
        instance
    }

    /// How many of each kind must be placed: none of those that no plate on hand takes.
    pub fn demand(&self) -> Vec<usize> {
        self.copies_while(Rank::is_due)
    }

    /// The same, for all the ranks that `counts`.
    pub fn copies_while(&self, counts: impl Fn(Rank) -> bool) -> Vec<usize> {
        let copies = |kind: &Kind| self.ranked(kind).filter(|&(rank, _)| counts(rank)).map(|(_, copies)| copies).sum();
        self.kinds.iter().map(copies).collect()
    }

    /// Each rank with its copies, the first rank first. Nothing, if no plate on hand takes the kind.
    pub fn ranked(&self, kind: &Kind) -> impl Iterator<Item = (Rank, usize)> {
        let parts = kind.parts.iter().filter(|_| kind.availability > Availability::SoldOut);
        parts.map(|&part| (self.problem.parts[part].rank, self.problem.parts[part].quantity))
    }

    /// Of the kind's copy that comes after `placed` others.
    pub fn next_rank(&self, kind: usize, placed: usize) -> Option<Rank> {
        let mut totals = self.ranked(&self.kinds[kind]).scan(0, |total, (rank, copies)| {
            *total += copies;
            Some((rank, *total))
        });
        totals.find(|&(_, total)| total > placed).map(|(rank, _)| rank)
    }

    /// Of so many pieces of each kind.
    pub fn area_of(&self, counts: &[usize]) -> f64 {
        self.kinds.iter().zip(counts).map(|(kind, &count)| kind.area * count as f64).sum()
    }

    fn add_usual_variants(&mut self, kind: usize, clock: Clock) {
        let (part, form) = (&self.problem.parts[self.kinds[kind].parts[0]], &self.forms[self.kinds[kind].form]);
        let affordable = (MOST_VARIANTS / self.kinds.len()).max(8);
        let most = affordable.min(MOST_TURNED_VERTICES / form.rings[0].vertices.len() / self.forms.len() + 8);
        let turns = orientations(part, form, &self.plates, clock);

        let fits = |variant: &Variant| self.plates.iter().any(|plate| plate.range(&variant.bounds).is_some());
        let first_fitting = |group: &[Turn]| group.iter().map(|&turn| self.turned(kind, turn)).find(fits);
        let mut usual: Vec<Variant> =
            turns.chunks(turns.len().div_ceil(most).max(1)).filter_map(first_fitting).collect();

        let turns: Vec<Turn> = usual.iter().map(Variant::turn).collect();
        let is_sure = |plate: &PreparedPlate| usual.iter().any(|variant| plate.surely_takes(&variant.bounds));
        let clock = clock.for_one_fit();
        let best_fit = FitFinder { part, form, clock }.find(&self.plates, &turns, is_sure);
        usual.extend(best_fit.turns.iter().map(|&turn| self.turned(kind, turn)));
        // A search for slants that the clock cut short proves nothing.
        let is_unknown =
            best_fit.availability == Availability::None && part.rotations == Rotations::Free && clock.overdue();

        let usual = self.add_variants(usual);
        let kind = &mut self.kinds[kind];
        (kind.usual, kind.fit) = (usual, best_fit.fit);
        kind.availability = if is_unknown { Availability::Unknown } else { best_fit.availability };
    }

    fn add_fine_variants(&mut self, index: usize) {
        let kind = &self.kinds[index];
        let part = &self.problem.parts[kind.parts[0]];
        let (mut turns, step) =
            fine_turns(part, &self.forms[kind.form], self.forms.len(), self.tuning.most_turned_no_fits);
        turns.retain(|_| !kind.usual.is_empty());
        let on_one_face = turns.iter().filter(|turn| !turn.mirrored).count() as u32;

        let fine: Vec<Variant> = turns.into_iter().map(|turn| self.turned(index, turn)).collect();

        let fine = self.add_variants(fine);
        let kind = &mut self.kinds[index];
        (kind.variants, kind.fine_step) = (kind.usual.start..fine.end, (step, on_one_face));
        kind.fine = fine;
    }

    fn add_variants(&mut self, variants: Vec<Variant>) -> Range<u32> {
        let first = self.variants.len() as u32;
        self.variants.extend(variants);
        first..self.variants.len() as u32
    }

    fn turned(&self, kind: usize, Turn { rotation, mirrored }: Turn) -> Variant {
        let bounds = self.forms[self.kinds[kind].form].bounds_at(rotation, mirrored);
        let Bounds { min, max } = bounds.grown(self.problem.spacing / 2.0);
        let reach = [min.x, min.y, max.x, max.y].map(|value| value as f32);
        Variant { kind: kind as u32, rotation, mirrored, bounds, reach }
    }

    #[inline]
    pub fn variant(&self, variant: u32) -> &Variant {
        &self.variants[variant as usize]
    }

    #[inline]
    pub fn kind_of(&self, variant: u32) -> &Kind {
        &self.kinds[self.variant(variant).kind as usize]
    }
}

/// One form for each distinct shape, and the kinds without their variants.
fn merged(problem: &Problem) -> (Vec<Form>, Vec<Kind>) {
    let smallest = problem.parts.iter().map(|part| part.shape.outline().signed_area()).fold(f64::INFINITY, f64::min);
    let defects = problem.plates.iter().flat_map(|plate| plate.shape.holes()).filter(|_| problem.part_in_part);
    let least_holes = LeastHoles {
        for_parts: if problem.part_in_part { smallest } else { f64::INFINITY },
        for_defects: defects.map(|defect| -defect.signed_area()).fold(f64::INFINITY, f64::min),
    };
    let (mut forms, mut kinds) = (Vec::<Form>::new(), Vec::<Kind>::new());
    let mut alike: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
    for (index, part) in problem.parts.iter().enumerate().filter(|(_, part)| part.quantity > 0) {
        let candidates = alike.entry(fingerprint(&part.shape)).or_default();
        let first_part = |kind: usize| -> &Part { &problem.parts[kinds[kind].parts[0]] };
        let mut same_shape = candidates.iter().copied().filter(|&kind| first_part(kind).shape == part.shape);
        let turns_alike = |other: &Part| other.rotations == part.rotations && other.mirror == part.mirror;
        let known_form = same_shape.clone().next().map(|kind| kinds[kind].form);
        if let Some(kind) = same_shape.find(|&kind| turns_alike(first_part(kind))) {
            kinds[kind].parts.push(index);
            kinds[kind].quantity += part.quantity;
            continue;
        }
        let form = known_form.unwrap_or_else(|| {
            forms.push(Form::new(&part.shape, least_holes));
            forms.len() - 1
        });
        candidates.push(kinds.len());
        kinds.push(Kind {
            parts: vec![index],
            quantity: part.quantity,
            due: 0,
            form,
            area: forms[form].area,
            availability: Availability::None,
            fit: Fit::Loose,
            variants: 0..0,
            usual: 0..0,
            fine: 0..0,
            fine_step: (0.0, 0),
        });
    }
    kinds.sort_by(|a, b| b.area.total_cmp(&a.area));
    (forms, kinds)
}

fn fingerprint(shape: &Shape) -> u64 {
    let vertices = shape.rings().flat_map(|ring| &ring.vertices);
    let numbers = vertices.flat_map(|vertex| [vertex.point.x, vertex.point.y, vertex.bulge]);
    numbers.fold(0, |hash, number| FxBuildHasher.hash_one((hash, number.to_bits())))
}
