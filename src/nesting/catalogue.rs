//! A problem, prepared for the search: equal parts merged into kinds, and each kind in each of its orientations.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::form::{Coarseness, Form};
use super::orientations::{fine_turns, orientations};
use super::room::Room;
use super::tuning::turning::{TILTED_FROM, TILTS};
use super::{Part, Problem};
use crate::geometry::{Bounds, Point, Pose, Shape};

/// Beyond this, long lists of rotations are thinned out evenly.
const MOST_VARIANTS: usize = 100_000;
/// An order of so few copies can afford finer covers.
const FEW_COPIES: usize = 12;
/// For all the covers together. With hundreds of shapes the time goes into NFPs, and coarse covers pack more in it.
const VERTEX_BUDGET: usize = 12_000;

pub struct Catalogue<'a> {
    pub problem: &'a Problem,
    pub rooms: Vec<Room<'a>>,
    pub forms: Vec<Form>,
    /// By falling area.
    pub kinds: Vec<Kind>,
    pub variants: Vec<Variant>,
    pub coarseness: Coarseness,
}

/// Parts with one shape and the same freedom to turn.
pub struct Kind {
    /// Indexes into [`Problem::parts`].
    pub parts: Vec<usize>,
    pub quantity: usize,
    pub form: usize,
    pub area: f64,
    /// The usual ones, then the fine ones, then the tilted ones.
    pub variants: Range<u32>,
    /// In the order of preference. Each fits some plate's bounding box.
    pub usual: Range<u32>,
    /// For a part that turns freely: evenly spaced turns, face up and then, if that differs, face down.
    pub fine: Range<u32>,
    /// Of the fine turns: the degrees between two, and how many there are on one face.
    pub fine_step: (f64, u32),
    /// Where the fine turns are far apart: each usual variant with each of the [`TILTS`].
    pub tilted: Range<u32>,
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
    pub fn pose(&self, offset: Point) -> Pose {
        Pose { offset, rotation: self.rotation, mirrored: self.mirrored }
    }
}

impl<'a> Catalogue<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let rooms: Vec<Room> = problem.plates.iter().map(|plate| Room::new(plate, problem.margin)).collect();
        let (forms, mut kinds) = merged(problem);
        let (mut variants, most) = (Vec::new(), (MOST_VARIANTS / kinds.len().max(1)).max(8));
        for (index, kind) in kinds.iter_mut().enumerate() {
            let form = &forms[kind.form];
            let variant = |(rotation, mirrored): (f64, bool)| {
                let bounds = form.bounds_at(rotation, mirrored);
                let Bounds { min, max } = bounds.grown(problem.spacing / 2.0);
                let reach = [min.x, min.y, max.x, max.y].map(|value| value as f32);
                Variant { kind: index as u32, rotation, mirrored, bounds, reach }
            };
            let fits = |variant: &Variant| rooms.iter().any(|room| room.range(&variant.bounds).is_some());
            let all = orientations(&problem.parts[kind.parts[0]], form, &rooms);
            let first = variants.len();
            let group = all.len().div_ceil(most.min(2_000_000 / form.rings[0].vertices.len() / forms.len() + 8));
            variants.extend(all.chunks(group.max(1)).filter_map(|group| group.iter().copied().map(variant).find(fits)));
            kind.usual = first as u32..variants.len() as u32;
            if !kind.usual.is_empty() {
                let (turns, step) = fine_turns(&problem.parts[kind.parts[0]], form, forms.len());
                kind.fine_step = (step, turns.iter().filter(|turn| !turn.1).count() as u32);
                variants.extend(turns.into_iter().map(variant));
            }
            kind.fine = kind.usual.end..variants.len() as u32;
            if kind.fine_step.0 >= TILTED_FROM {
                for usual in kind.usual.clone() {
                    let Variant { rotation, mirrored, .. } = variants[usual as usize];
                    variants.extend(TILTS.map(|tilt| variant(((rotation + tilt).rem_euclid(360.0), mirrored))));
                }
            }
            (kind.variants, kind.tilted) = (first as u32..variants.len() as u32, kind.fine.end..variants.len() as u32);
        }
        let copies: usize = kinds.iter().map(|kind| kind.quantity).sum();
        let mean_area = kinds.iter().map(|kind| kind.area * kind.quantity as f64).sum::<f64>() / copies as f64;
        let share = if copies <= FEW_COPIES { 0.0005 } else { 0.005 };
        let most_vertices = (VERTEX_BUDGET / forms.len().max(1)).clamp(10, 100);
        let coarseness = Coarseness { spacing: problem.spacing, share, mean_area, most_vertices };
        Self { problem, rooms, forms, kinds, variants, coarseness }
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
    let least_hole_area = if problem.part_in_part { smallest } else { f64::INFINITY };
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
            forms.push(Form::new(&part.shape, least_hole_area));
            forms.len() - 1
        });
        candidates.push(kinds.len());
        kinds.push(Kind {
            parts: vec![index],
            quantity: part.quantity,
            form,
            area: forms[form].area,
            variants: 0..0,
            usual: 0..0,
            fine: 0..0,
            fine_step: (0.0, 0),
            tilted: 0..0,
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
