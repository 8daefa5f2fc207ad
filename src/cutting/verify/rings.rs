//! Finds a cut that runs within a ring of earlier kerfs.
//!
//! The kerfs that join are a graph, which grows cut by cut. Each edge that joins two connected nodes closes a ring. A ring
//! surrounds a point if a ray from that point crosses it an odd number of times. So each node knows which rays its way from
//! the root of its tree has crossed, and a ring's points are the difference between the ways of its two ends.

use super::Verifier;
use crate::geometry::{Boundary, Point, Span};

/// One bit for each of some probes: whether its ray is crossed an odd number of times.
type Crossed = u128;

/// A point on steel that the cut of this number is the first to burn. Its ray runs to the right.
struct Probe {
    cut: usize,
    point: Point,
}

/// A burnt way between two nodes. Each span of a cut starts at a node of its own.
struct Way {
    cut: usize,
    ends: [usize; 2],
    spans: Vec<Span>,
}

impl Verifier<'_> {
    pub(super) fn first_cut_within_a_ring(&self) -> Option<usize> {
        let (ways, mut probes) = self.kerf_graph();
        let nodes = ways.iter().flat_map(|way| way.ends).max()? + 1;
        probes.sort_by(|a, b| a.point.y.total_cmp(&b.point.y));
        probes.chunks(Crossed::BITS as usize).filter_map(|probes| first_enclosed(&ways, nodes, probes)).min()
    }

    /// The ways are in the order of cutting. A cut that joins no other has none.
    fn kerf_graph(&self) -> (Vec<Way>, Vec<Probe>) {
        let plate = Boundary::new(self.nest.plate.rings());
        let mut first_nodes = vec![0];
        for cut in &self.cuts {
            first_nodes.push(first_nodes[first_nodes.len() - 1] + cut.spans.len() + 1);
        }
        let node_of = |cut: usize, span: &Span| {
            let index = self.cuts[cut].spans.iter().position(|own| own.start == span.start && own.end == span.end);
            first_nodes[cut] + index.unwrap_or(0)
        };

        let (mut ways, mut probes) = (Vec::new(), Vec::new());
        let mut is_joined = vec![false; self.cuts.len()];
        let joining = (self.process.kerf - self.tolerance).max(self.radius);
        for (number, cut) in self.cuts.iter().enumerate() {
            let mut needs_probe = true;
            for (span, node) in cut.spans().zip(first_nodes[number]..) {
                let joins: Vec<(Span, usize)> = self.kerfs.near(span, joining, |other| other < number).collect();
                for (beside, other) in &joins {
                    (is_joined[number], is_joined[*other]) = (true, true);
                    ways.push(Way { cut: number, ends: [node, node_of(*other, beside)], spans: across(span, *beside) });
                }

                // Beyond each earlier kerf the cut may be on another piece of steel.
                let point = span.beside_middle(0.0);
                let is_fresh =
                    || self.kerfs.near_point(point, self.radius + self.tolerance).all(|(_, other)| other >= number);
                let is_probed = (needs_probe || !joins.is_empty()) && plate.encloses(point) && is_fresh();
                probes.extend(is_probed.then_some(Probe { cut: number, point }));
                needs_probe = (needs_probe && !is_probed) || !joins.is_empty();
            }
        }

        // What a kerf passes off the plate still has the plate's edge.
        for (number, cut) in self.cuts.iter().enumerate().filter(|&(number, _)| is_joined[number]) {
            let on_plate =
                cut.spans().zip(first_nodes[number]..).filter(|(span, _)| plate.encloses(span.beside_middle(0.0)));
            ways.extend(on_plate.map(|(span, node)| Way { cut: number, ends: [node, node + 1], spans: vec![span] }));
            let is_at = |point: Point| cut.spans.iter().rposition(|span| span.end == point);
            let closing = cut.closed.as_ref().and_then(|closed| {
                let entry = closed.vertices[0].point;
                Some([cut.spans.iter().position(|span| span.start == entry)?, is_at(entry)? + 1])
            });
            let ends = closing.map(|ends| ends.map(|end| first_nodes[number] + end));
            ways.extend(ends.map(|ends| Way { cut: number, ends, spans: Vec::new() }));
        }
        ways.sort_by_key(|way| way.cut);
        (ways, probes)
    }
}

/// From the start of `one` along it to where the two are nearest, across, and along `other` to its start.
fn across(one: Span, other: Span) -> Vec<Span> {
    let (meeting, _) = one.nearest_approach(&other);
    let [here, there] = [one, other].map(|span| nearest_on(span, meeting));
    vec![Span { end: here, ..one }, Span::straight(here, there), Span { end: there, ..other }]
}

fn nearest_on(span: Span, point: Point) -> Point {
    let Some((centre, radius)) = span.circle else { return point.nearest_on_segment(span.start, span.end) };
    let abreast = centre + (point - centre).unit() * radius.abs();
    let nearer_end = if point.distance(span.start) < point.distance(span.end) { span.start } else { span.end };
    if span.distance_to(abreast) < 1e-6 { abreast } else { nearer_end }
}

/// The first cut among those of `probes` that a ring of earlier cuts surrounds. The probes rise in y.
fn first_enclosed(ways: &[Way], nodes: usize, probes: &[Probe]) -> Option<usize> {
    let mut forest = Forest { parents: (0..nodes).collect(), sizes: vec![1; nodes], crossed: vec![0; nodes] };
    let mut loose = Vec::new();
    for way in ways {
        let crossed = way.spans.iter().fold(0, |sum, span| sum ^ crossed_by(span, probes));
        let surrounded = forest.join(way.ends, crossed);
        if surrounded != 0 {
            let within = probes.iter().enumerate().filter(|(bit, _)| surrounded >> bit & 1 == 1);
            loose.extend(within.map(|(_, probe)| probe.cut).filter(|&cut| cut > way.cut));
        }
    }
    loose.into_iter().min()
}

fn crossed_by(span: &Span, probes: &[Probe]) -> Crossed {
    let first_at = |y: f64| probes.partition_point(|probe| probe.point.y < y);
    let passed = first_at(span.start.y.min(span.end.y))..first_at(span.start.y.max(span.end.y));
    passed.filter(|&bit| span.x_at(probes[bit].point.y) > probes[bit].point.x).fold(0, |sum, bit| sum | 1 << bit)
}

/// Disjoint sets of nodes. Each node knows what is crossed on the way to its parent.
struct Forest {
    parents: Vec<usize>,
    sizes: Vec<usize>,
    crossed: Vec<Crossed>,
}

impl Forest {
    /// Adds a way between two nodes. Gives the probes within the ring that it closes, if it closes one.
    fn join(&mut self, ends: [usize; 2], crossed: Crossed) -> Crossed {
        let [(one, to_one), (other, to_other)] = ends.map(|node| self.root(node));
        let between_roots = to_one ^ crossed ^ to_other;
        if one == other {
            return between_roots;
        }
        let (small, large) = if self.sizes[one] < self.sizes[other] { (one, other) } else { (other, one) };
        self.parents[small] = large;
        self.sizes[large] += self.sizes[small];
        self.crossed[small] = between_roots;
        0
    }

    fn root(&self, mut node: usize) -> (usize, Crossed) {
        let mut crossed = 0;
        while self.parents[node] != node {
            crossed ^= self.crossed[node];
            node = self.parents[node];
        }
        (node, crossed)
    }
}
