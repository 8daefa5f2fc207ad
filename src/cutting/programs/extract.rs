//! A program for less than the whole plate, or from another zero.

use crate::cutting::{Nest, Process, Stroke, StrokeKind, Toolpath, Uncuttable};
use crate::geometry::Point;

/// The default is the whole plate, in its own coordinates.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Extract {
    /// Indices of the parts that are neither marked nor cut.
    pub skip: Vec<usize>,
    /// The number of the first cut. The marks and the cuts before it are taken as done.
    pub from_cut: Option<usize>,
    /// The point of the plate that is the program's zero.
    pub zero: Point,
}

/// The strokes of an [`Extract`], in the order of work.
#[derive(Default)]
pub(super) struct Selection {
    pub done: Vec<Stroke>,
    pub to_do: Vec<Stroke>,
}

impl Extract {
    /// A new path for the parts that are not skipped. It keeps off the skipped ones, unless no start is left then.
    pub(super) fn own_path(&self, nest: &Nest, process: &Process) -> Result<Toolpath, Uncuttable> {
        let (skipped, kept): (Vec<usize>, Vec<usize>) =
            (0..nest.parts.len()).partition(|part| self.skip.contains(part));
        let shapes: Vec<_> = skipped.iter().map(|&part| nest.parts[part].shape.placed(nest.parts[part].pose)).collect();
        let mut sparing = self.of_nest(nest);
        sparing.leftovers.extend(&shapes);

        let mut toolpath =
            Toolpath::verified(&sparing, process).or_else(|_| Toolpath::verified(&self.of_nest(nest), process))?;
        for stroke in &mut toolpath.strokes {
            stroke.part.iter_mut().chain(&mut stroke.followers).for_each(|part| *part = kept[*part]);
        }
        Ok(toolpath)
    }

    pub(super) fn select(&self, toolpath: &Toolpath) -> Selection {
        let is_skipped = |stroke: &Stroke| stroke.parts().any(|part| self.skip.contains(&part));
        let (mut selection, mut last_crops) = (Selection::default(), Vec::new());
        for (index, (stroke, number)) in toolpath.numbered().enumerate() {
            // Where one of several torches would cut a skipped part, one torch cuts the others in turn.
            let strokes: Vec<Stroke> = match is_skipped(stroke) {
                true => stroke.one_by_one().filter(|single| !is_skipped(single)).collect(),
                false => vec![stroke.clone()],
            };
            let is_done = self.from_cut.is_some_and(|first| number.is_none_or(|number| number < first));
            // A crop line in a hole comes just before that hole. If the hole stays, the line waits as the others do.
            let mut later_contours = toolpath.strokes[index..].iter().filter(|later| later.kind != StrokeKind::Crop);
            if is_done {
                selection.done.extend(strokes);
            } else if stroke.kind == StrokeKind::Crop && later_contours.next().is_some_and(is_skipped) {
                last_crops.extend(strokes);
            } else {
                selection.to_do.extend(strokes);
            }
        }
        selection.to_do.extend(last_crops);
        selection
    }

    /// What the strokes must cut free.
    pub(super) fn of_nest<'a>(&self, nest: &Nest<'a>) -> Nest<'a> {
        let kept = nest.parts.iter().enumerate().filter(|(index, _)| !self.skip.contains(index));
        Nest { parts: kept.map(|(_, part)| part.clone()).collect(), leftovers: nest.leftovers.clone(), ..*nest }
    }
}
