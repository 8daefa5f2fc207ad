//! What a leftover is worth to the shop that keeps it.

use geo::buffer::{BufferStyle, LineJoin};
use geo::{Area, Buffer, LineString, Polygon};
use platenest::geometry::Ring;

/// mm² that it costs to label, store and fetch one leftover.
const HANDLING: f64 = 100_000.0;
/// mm: steel counts half where it is as wide as the first, and in full where it is as wide as the second.
const WIDTHS: [f64; 2] = [300.0, 600.0];

/// In mm² of plate. `rings` are its outline and then its holes.
pub fn worth<'r>(rings: impl IntoIterator<Item = &'r Ring>) -> f64 {
    let line = |ring: &Ring| ring.flattened(0.05).into_iter().map(|point| (point.x, point.y)).collect::<LineString>();
    let mut lines: Vec<LineString> = rings.into_iter().map(line).collect();
    let shape = Polygon::new(lines.remove(0), lines);

    let style = |distance: f64| BufferStyle::new(distance).line_join(LineJoin::Miter(0.4));
    let as_wide_as = |width: f64| {
        let reach = width / 2.0 - 0.01;
        shape.buffer_with_style(style(-reach)).buffer_with_style(style(reach)).unsigned_area()
    };
    (WIDTHS.map(as_wide_as).iter().sum::<f64>() / 2.0 - HANDLING).max(0.0)
}
