//! From a sketch to parts: join the lines into rings, choose among them, refuse gaps, and tell outlines from holes.

mod cycles;
mod enclosure;
mod frames;
mod gaps;
mod network;
mod selection;
mod suspects;
mod tangles;
mod welding;

pub(super) use self::enclosure::Contour;
use self::enclosure::Contours;
use self::selection::Origins;
use super::layers::{self, Layer, LayerRole};
use super::part::{self, Draft, Part};
use super::sketch::{Path, SAME_POINT, Sketch, middle_of, open_edges};
use super::{Budget, Corrections, DrawingError, Options, Result, UnitsSource, clip, lettering, refuse};
use crate::formats::text::{decimal, listed, quoted};
use crate::geometry::{Edge, Point, Ring, Vertex};

/// A ring that is shorter than this, in millimetres, is a dot.
const SHORTEST_RING: f64 = 0.1;
/// Millimetres between the points at which a mark is tested for lying on its part.
pub(super) const MARK_STEP: f64 = 2.0;
pub(super) const DASHED: &str = "dashed lines are not cut; make them continuous if they should be";

/// An open path, or a closed one that ends on its first point.
type Chain = Vec<Vertex>;

/// A refusal ends with the units and the layers, which are often its cause.
pub(super) fn parts_of(
    sketch: &mut Sketch,
    options: &Options,
    corrections: &Corrections,
) -> Result<(Vec<Part>, Vec<Layer>)> {
    let layers = layers_of(sketch, options)?;
    let parts = cut_paths(sketch, &layers, options).and_then(|(cuts, marks)| {
        let drafts = drafts_of(cuts, marks, sketch, options.tolerance, corrections)?;
        part::distinct(drafts, sketch)
    });

    let source = match sketch.units_source {
        UnitsSource::File => "as the file says",
        UnitsSource::Assumed => "assumed",
        UnitsSource::Override => "as chosen",
    };
    match parts {
        Ok(parts) => Ok((parts, layers)),
        Err(DrawingError(cause)) => {
            refuse(format!("{cause} (units: {}, {source}{})", sketch.units, layers::summary(&layers)))
        }
    }
}

fn layers_of(sketch: &mut Sketch, options: &Options) -> Result<Vec<Layer>> {
    let mut roles = layers::roles(&sketch.layers, options)?;
    // Whatever its name says, the only layer with lines is the part.
    if let Some(layer) = sketch.paths.first().map(|path| path.layer)
        && roles[layer] != LayerRole::Cut
        && options.layers.is_empty()
        && options.mark_layers.is_empty()
        && sketch.paths.iter().all(|path| path.layer == layer)
    {
        roles[layer] = LayerRole::Cut;
        let name = quoted(&sketch.layers[layer].name);
        sketch.remarks.push(format!("the layer {name} is cut, since no other has lines"));
    }

    let layers: Vec<Layer> =
        sketch.layers.iter().zip(roles).map(|(layer, role)| Layer { name: layer.name.clone(), role }).collect();
    sketch.remarks.extend(layers::missing(&layers, options));
    Ok(layers)
}

/// Takes the paths to cut and those to mark from the sketch, and tells of the rest.
fn cut_paths(sketch: &mut Sketch, layers: &[Layer], options: &Options) -> Result<(Vec<Path>, Vec<Chain>)> {
    let texts = std::mem::take(&mut sketch.texts);
    for text in texts.iter().filter(|text| layers[text.layer].role == LayerRole::Mark) {
        lettering::draw(text, sketch)?;
    }
    sketch.texts = texts;

    let takes_dashes: Vec<bool> =
        sketch.layers.iter().map(|layer| layer.dormant || layers::is_chosen(&layer.name, options)).collect();
    let (mut cuts, mut marks) = (Vec::new(), Vec::new());
    let (mut left_out, mut has_dashes) = (vec![false; layers.len()], false);
    for path in std::mem::take(&mut sketch.paths) {
        match layers[path.layer].role {
            LayerRole::Ignored => left_out[path.layer] = true,
            _ if path.is_dashed && !takes_dashes[path.layer] => has_dashes = true,
            LayerRole::Cut => cuts.push(path),
            LayerRole::Mark => marks.push(path.into_chain()),
        }
    }

    if has_dashes && !sketch.remarks.iter().any(|remark| remark == DASHED) {
        sketch.remarks.push(DASHED.into());
    }
    let left_out = layers.iter().zip(left_out).filter(|&(_, out)| out && options.layers.is_empty());
    let (recesses, others): (Vec<&str>, Vec<&str>) =
        left_out.map(|(layer, _)| layer.name.as_str()).partition(|name| layers::is_for_recesses(name));
    let cure = "the setting layers (--layers) changes that";
    if !recesses.is_empty() {
        let names = listed(recesses);
        sketch.decisions.push(format!("the layers {names} were left out, as they do not go through the plate; {cure}"));
    }
    if !others.is_empty() {
        sketch.remarks.push(format!("the layers {} were left out; {cure}", listed(others)));
    }
    Ok((cuts, marks))
}

fn drafts_of(
    cuts: Vec<Path>,
    mut marks: Vec<Chain>,
    sketch: &mut Sketch,
    tolerance: f64,
    corrections: &Corrections,
) -> Result<Vec<Draft>> {
    let budget = sketch.budget.clone();
    let origins = Origins::of(&cuts);
    let (mut rings, mut loose) = (Vec::new(), Vec::new());
    cuts.into_iter().for_each(|path| sort_path(path, tolerance, &mut rings, &mut loose));
    let mut found: Vec<Contour> = rings.into_iter().map(Contour::new).collect();
    let mut chains = join(loose, tolerance, &mut found, sketch, &budget)?;
    found.iter_mut().for_each(|contour| contour.origin = origins.of_ring(&contour.ring));

    let found = Contours::new(found, sketch, &budget)?;
    let mut contours = selection::choose(found, &mut chains, &mut marks, corrections, sketch)?;
    gaps::check(&chains, &contours, sketch, &budget)?;
    if contours.is_empty() {
        return nothing_to_cut(&chains, sketch);
    }

    contours.narrow_countersinks(sketch);
    if corrections.picked.is_empty() {
        suspects::point_out(&contours, &chains, sketch)?;
    }
    let marks = place_marks(&contours, marks, sketch, &budget)?;
    Ok(contours.into_drafts(marks))
}

/// Keeps a closed path whole, so that it may touch others, and breaks any other into loose edges.
fn sort_path(path: Path, tolerance: f64, rings: &mut Vec<Ring>, loose: &mut Vec<Edge>) {
    let Path { mut vertices, closed, .. } = path;
    vertices.dedup_by(|later, earlier| {
        let same = later.point.distance(earlier.point) <= SAME_POINT;
        if same {
            earlier.bulge = later.bulge;
        }
        same
    });
    let returns = vertices.len() > 2 && vertices[0].point.distance(vertices[vertices.len() - 1].point) <= SAME_POINT;
    if !closed && !returns {
        return loose.extend(open_edges(&vertices));
    }
    if returns {
        vertices.pop();
    }
    // A contour that was drawn a hair past its start and then closed would cross itself there.
    if let [first, .., before, last] = vertices[..]
        && last.point.distance(first.point) <= tolerance
        && (last.point - before.point).dot(first.point - last.point) < 0.0
    {
        vertices.pop();
    }
    let ring = Ring { vertices };
    if has_area(&ring) { rings.push(ring) } else { loose.extend(ring.edges()) }
}

fn has_area(ring: &Ring) -> bool {
    let perimeter = ring.perimeter();
    perimeter > SHORTEST_RING && ring.signed_area().abs() > perimeter * SAME_POINT / 2.0
}

/// Adds the rings that the loose edges make, and returns the chains that stay open.
fn join(
    loose: Vec<Edge>,
    tolerance: f64,
    contours: &mut Vec<Contour>,
    sketch: &mut Sketch,
    budget: &Budget,
) -> Result<Vec<Chain>> {
    let mut network = network::Network::new(loose, budget)?;
    if let Some((width, at)) = network.join_ends(tolerance, budget)? {
        let (width, place) = (decimal(width, 3), sketch.place(at));
        sketch.remarks.push(format!("loose ends were joined; the widest gap was {width} mm, at {place}"));
    }
    network.split_at_junctions(budget)?;

    let traced = cycles::trace(&network).or_else(|fork| {
        contours.extend(tangles::take(&mut network).ok_or(fork)?);
        cycles::trace(&network)
    });
    let traced = traced.or_else(|fork| {
        refuse(format!("the lines fork at {}, so it is unclear which way to cut; draw them apart", sketch.place(fork)))
    })?;
    let (closed, flat): (Vec<_>, Vec<_>) = traced.rings.into_iter().partition(has_area);
    contours.extend(closed.into_iter().map(Contour::new));
    Ok(traced.chains.into_iter().chain(flat.into_iter().map(|ring| ring.vertices)).collect())
}

fn nothing_to_cut<T>(chains: &[Chain], sketch: &Sketch) -> Result<T> {
    let mut message = String::from("the drawing has no closed contour to cut");
    if let Some(chain) = chains.first() {
        message += &format!("; a line ends open at {}", sketch.place(chain[0].point));
    }
    for warning in sketch.decisions.iter().chain(&sketch.remarks) {
        message += &format!("; {warning}");
    }
    refuse(message)
}

/// Each mark with the index of the outline that it lies on. What sticks out would be engraved on a neighbour.
fn place_marks(
    contours: &Contours,
    marks: Vec<Chain>,
    sketch: &mut Sketch,
    budget: &Budget,
) -> Result<Vec<(usize, Chain)>> {
    let mut placed = Vec::new();
    let mut astray: Vec<Point> = Vec::new();
    for mark in marks {
        let middle = middle_of(&mark);
        let Some(outline) = contours.outline_around(middle, budget)? else {
            astray.push(middle);
            continue;
        };
        let is_on_part = |point: Point| contours.get(outline).contains(point, budget);
        let pieces = clip::trimmed(&mark, |edge| clip::evenly(edge, MARK_STEP), is_on_part)?;
        placed.extend(pieces.into_iter().map(|piece| (outline, piece)));
    }

    if let Some(&first) = astray.first() {
        let (count, place) = (astray.len(), sketch.place(first));
        sketch.remarks.push(format!("marks that lie on no part were left out: {count}, the first at {place}"));
    }
    Ok(placed)
}
