//! The common lines of a plate that no machine of ours cuts, for a drawing that gives each of them once.

use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, RTree};

use crate::cutting::{Facing, without_stretches};
use crate::geometry::{Bounds, Edge, Point, Ring};

/// Of the plate's longer side: by how much two edges may miss being one kerf apart.
const TOLERANCE_SHARE: f64 = 1e-6;

#[derive(Default)]
pub(super) struct CommonLines {
    /// In the middle of their kerfs.
    pub lines: Vec<[Point; 2]>,
    /// By placement: the stretches of its outline that lie on those lines, each with the index of its edge.
    stretches: Vec<Vec<(usize, Facing)>>,
}

impl CommonLines {
    /// `outlines` has the placed outline of each part that may share lines.
    pub fn among(outlines: &[Option<Ring>], kerf: f64, plate: Bounds) -> Self {
        let tolerance = plate.longer_side() * TOLERANCE_SHARE;
        let edges = outlines.iter().enumerate().flat_map(|(part, outline)| {
            outline.iter().flat_map(Ring::edges).enumerate().map(move |(index, edge)| (part, index, edge))
        });
        let edges: Vec<(usize, usize, Edge)> = edges.collect();
        let entry = |own: (usize, usize, Edge)| {
            GeomWithData::new(Line::new([own.2.start.x, own.2.start.y], [own.2.end.x, own.2.end.y]), own)
        };
        let tree = RTree::bulk_load(edges.iter().copied().map(entry).collect());

        let mut found = Self { lines: Vec::new(), stretches: vec![Vec::new(); outlines.len()] };
        for (part, index, edge) in edges {
            let Bounds { min, max } = Bounds::of([edge.start, edge.end]).grown(kerf + tolerance);
            let near = tree.locate_in_envelope_intersecting(AABB::from_corners([min.x, min.y], [max.x, max.y]));
            for (other, _, beside) in near.map(|near| near.data).filter(|&(other, ..)| other != part) {
                let facing = Facing::of(edge, beside).filter(|facing| (facing.distance - kerf).abs() < tolerance);
                let Some(facing) = facing else { continue };
                found.stretches[part].push((index, facing));

                let along = edge.end - edge.start;
                let middle = edge.start - along.unit().left() * (kerf / 2.0);
                found
                    .lines
                    .extend((part < other).then(|| [facing.from, facing.to].map(|share| middle + along * share)));
            }
        }
        found
    }

    /// The open paths that the common lines leave of a placement's `outline`. `None` if it has no common line.
    pub fn rest_of(&self, placement: usize, outline: &Ring) -> Option<Vec<Vec<Edge>>> {
        let stretches = self.stretches.get(placement).filter(|stretches| !stretches.is_empty())?;
        Some(without_stretches(outline, stretches))
    }
}
