//! The way of the torch over a plate, as it is stored and as the API gives it for a picture.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::RingJson;
use crate::cutting::{Stroke, StrokeKind, Toolpath};
use crate::geometry::{Edge, Point, Vertex};

/// A rapid move leads straight from `home` to the first stroke, and from each to the next.
#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = Toolpath)]
pub(crate) struct ToolpathJson {
    #[schema(value_type = Vec<f64>)]
    home: [f64; 2],
    rapid_length: f64,
    strokes: Vec<StrokeJson>,
}

/// One mark or one cut. Its three paths are open, and run along the middle of the kerf. Where an outline starts just where
/// the one before it ends, the torch stays lit.
#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = Stroke)]
struct StrokeJson {
    kind: StrokeKindJson,
    /// Cuts count from 1, as on the paper and for `from_cut`. A mark has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    number: Option<usize>,
    /// An index into the layout's `placements`.
    placement: Option<usize>,
    /// It starts off the plate or in an open kerf, and so is not pierced.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    edge_start: bool,
    /// Where several torches cut it. The paths are those of the first.
    #[serde(skip_serializing_if = "Option::is_none")]
    torches: Option<FollowersJson>,
    /// It starts at the pierce.
    lead_in: RingJson,
    path: RingJson,
    lead_out: RingJson,
}

#[derive(Serialize, Deserialize, ToSchema)]
#[schema(as = StrokeTorches)]
struct FollowersJson {
    /// From each torch to the next, in +y.
    spacing: f64,
    /// The parts that the second and each further torch cut, as indices into `placements`.
    placements: Vec<usize>,
}

#[derive(Clone, Copy, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = StrokeKind)]
enum StrokeKindJson {
    Mark,
    Hole,
    Outline,
    Crop,
}

same_variants!(StrokeKind, StrokeKindJson: Mark, Hole, Outline, Crop);

impl From<&Toolpath> for ToolpathJson {
    fn from(toolpath: &Toolpath) -> Self {
        let Toolpath { home, strokes } = toolpath;
        let ends = std::iter::once(*home).chain(strokes.iter().map(Stroke::end));
        Self {
            home: [home.x, home.y],
            rapid_length: ends.zip(strokes).map(|(end, next)| end.distance(next.start())).sum(),
            strokes: toolpath.numbered().map(|(stroke, number)| StrokeJson::of(stroke, number)).collect(),
        }
    }
}

impl From<&ToolpathJson> for Toolpath {
    fn from(json: &ToolpathJson) -> Self {
        let [x, y] = json.home;
        Self { home: Point::new(x, y), strokes: json.strokes.iter().map(Stroke::from).collect() }
    }
}

impl StrokeJson {
    fn of(stroke: &Stroke, number: Option<usize>) -> Self {
        let [lead_in, path, lead_out] =
            [stroke.lead_in.as_slice(), &stroke.edges, stroke.lead_out.as_slice()].map(open_path);
        let followers = || FollowersJson { spacing: stroke.torch_spacing, placements: stroke.followers.clone() };
        Self {
            kind: stroke.kind.into(),
            number,
            placement: stroke.part,
            edge_start: stroke.starts_at_an_edge,
            torches: (!stroke.followers.is_empty()).then(followers),
            lead_in,
            path,
            lead_out,
        }
    }
}

impl From<&StrokeJson> for Stroke {
    fn from(json: &StrokeJson) -> Self {
        Self {
            kind: json.kind.into(),
            part: json.placement,
            lead_in: edges_of(&json.lead_in).pop(),
            edges: edges_of(&json.path),
            lead_out: edges_of(&json.lead_out).pop(),
            starts_at_an_edge: json.edge_start,
            followers: json.torches.as_ref().map_or(Vec::new(), |torches| torches.placements.clone()),
            torch_spacing: json.torches.as_ref().map_or(0.0, |torches| torches.spacing),
        }
    }
}

fn edges_of(path: &RingJson) -> Vec<Edge> {
    let vertices = path.vertices();
    vertices.windows(2).map(|pair| Edge { start: pair[0].point, end: pair[1].point, bulge: pair[0].bulge }).collect()
}

fn open_path(edges: &[Edge]) -> RingJson {
    let starts = edges.iter().map(|edge| Vertex { point: edge.start, bulge: edge.bulge });
    RingJson::of(&starts.chain(edges.last().map(|edge| edge.end.into())).collect::<Vec<_>>())
}
