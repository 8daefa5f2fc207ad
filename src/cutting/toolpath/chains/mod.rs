//! Cuts a plate in chains: each outline starts in the kerf of a neighbour that was cut before it.
//!
//! A cluster has one lead, which comes from one earlier kerf. So the kerfs form trees, which enclose no steel, and all that
//! is not cut yet stays held. A tree starts at the plate's edge where it can, and else at a pierce.

mod clusters;
mod links;

use std::collections::BTreeMap;

use rstar::RTree;
use rstar::primitives::GeomWithData;

pub(super) use self::clusters::Clusters;
use self::clusters::Remainder;
use super::leads::{Start, Surroundings};
use super::no_pierce;
use super::sequence::{Holes, Loop, Taken};
use super::stroke::{Stroke, StrokeKind};
use crate::cutting::{Nest, Uncuttable};
use crate::geometry::Point;

/// The hole that some outlines lie in. `None` is the plate itself.
type Region = Option<usize>;

/// Starts by where they lie, each with its loop.
type Starts = RTree<GeomWithData<[f64; 2], (usize, Start)>>;

pub(super) struct Chainer<'a, 'b> {
    nest: &'a Nest<'a>,
    loops: &'a [Loop],
    around: &'a Surroundings<'a>,
    clusters: &'a Clusters<'a>,
    taken: &'a mut Taken<'b>,
    /// The plate's longer side, with its kerfs.
    reach: f64,
    /// The outlines that are to be cut, by their regions.
    outlines: BTreeMap<Region, Vec<usize>>,
    /// By loop: the region of such an outline.
    regions: Vec<Option<Region>>,
    is_cut: Vec<bool>,
    at: Point,
    cuts: Vec<(usize, Stroke)>,
}

impl<'a, 'b> Chainer<'a, 'b> {
    pub fn new(
        nest: &'a Nest<'a>,
        loops: &'a [Loop],
        around: &'a Surroundings<'a>,
        clusters: &'a Clusters<'a>,
        taken: &'a mut Taken<'b>,
        reach: f64,
    ) -> Self {
        Self {
            nest,
            loops,
            around,
            clusters,
            taken,
            reach,
            outlines: BTreeMap::new(),
            regions: vec![None; loops.len()],
            is_cut: vec![false; loops.len()],
            at: Point::default(),
            cuts: Vec::new(),
        }
    }

    /// The strokes of the loops `members`, each with its loop, in the order of cutting.
    pub fn run(mut self, members: &[usize], holes: &Holes, home: Point) -> Result<Vec<(usize, Stroke)>, Uncuttable> {
        for &own in members.iter().filter(|&&own| self.loops[own].is_outline) {
            let region = holes.innermost_around(self.loops[own].path.vertices[0].point);
            self.regions[own] = Some(region);
            self.outlines.entry(region).or_default().push(own);
        }
        self.at = home;

        // Cutting the plate's own region cuts those within it. Any other lies in a part that several torches cut later.
        while let Some(&region) = self.outlines.keys().find(|&&region| !self.is_cut_with_its_part(region)) {
            self.cut_region(region)?;
        }
        Ok(self.cuts)
    }

    fn is_cut_with_its_part(&self, region: Region) -> bool {
        region.is_some_and(|hole| self.loops[hole].of_part.clone().any(|own| self.regions[own].is_some()))
    }

    /// Always from the nearest start of the best kind: in a kerf, at the plate's edge, at a pierce, or by a long lead.
    fn cut_region(&mut self, region: Region) -> Result<(), Uncuttable> {
        let outlines = self.outlines.remove(&region).unwrap_or_default();
        let spot = |own: usize, start: Start| GeomWithData::new([start.pierce.x, start.pierce.y], (own, start));

        let mut links_from: BTreeMap<Option<usize>, Vec<_>> = BTreeMap::new();
        let (mut at_edge, mut pierced) = (Vec::new(), Vec::new());
        for &own in &outlines {
            for link in self.around.links(self.loops, own, self.around.longest_link()) {
                links_from.entry(link.source).or_default().push(spot(own, link));
            }
            for &start in &self.loops[own].starts {
                if start.is_at_edge { &mut at_edge } else { &mut pierced }.push(spot(own, start));
            }
        }
        let mut by_kind = [Starts::new(), Starts::bulk_load(at_edge), Starts::bulk_load(pierced)];

        let mut onward = None;
        for &waiting in &outlines {
            while !self.is_cut[waiting] {
                let next = onward.take().or_else(|| by_kind.iter_mut().find_map(|starts| self.nearest_free(starts)));
                let next = next.or_else(|| self.long_lead(&outlines, region));
                let (first, start) = next.ok_or_else(|| no_pierce(self.nest, &self.loops[waiting]))?;

                let cluster = self.cut_cluster(first, start)?;
                let opened = cluster.iter().filter_map(|&own| links_from.remove(&Some(own))).flatten();
                opened.for_each(|spot| by_kind[0].insert(spot));
                if cluster.len() == 1 && start.is_plain() {
                    onward = self.running_on(first, start.pierce);
                }
            }
        }
        Ok(())
    }

    /// Takes the starts that can no longer serve out of `starts`.
    fn nearest_free(&self, starts: &mut Starts) -> Option<(usize, Start)> {
        let mut nearest =
            std::iter::from_fn(|| starts.pop_nearest_neighbor([self.at.x, self.at.y])).map(|spot| spot.data);
        nearest.find(|(own, start)| !self.is_cut[*own] && self.taken.has_room_for(*own, start))
    }

    /// The shortest lead to one of `loops` from any kerf, or from the pierce of the hole that they lie in.
    fn long_lead(&self, loops: &[usize], region: Region) -> Option<(usize, Start)> {
        let leads = |own: usize| {
            let links = self.around.links(self.loops, own, self.reach).into_iter();
            let links = links.filter(|link| link.source.is_some_and(|source| self.is_cut[source]));
            let pierced = region.into_iter().flat_map(move |hole| self.leads_from_the_pierce_of(hole, own));
            links.chain(pierced).map(move |start| (own, start))
        };
        let waiting = loops.iter().copied().filter(|&own| !self.is_cut[own]);
        let free = waiting.flat_map(leads).filter(|(own, start)| self.taken.has_room_for(*own, start));
        free.min_by(|a, b| a.1.pierce.distance(a.1.entry).total_cmp(&b.1.pierce.distance(b.1.entry)))
    }

    /// Whether the loop is an outline in the region of `last` that can be cut at once, since it has no holes to cut.
    fn waits_beside(&self, own: usize, last: usize) -> bool {
        self.regions.get(own) == Some(&self.regions[last]) && !self.is_cut[own] && self.loops[own].of_part.len() == 1
    }

    /// Gives the cluster's outlines.
    fn cut_cluster(&mut self, first: usize, start: Start) -> Result<Vec<usize>, Uncuttable> {
        let not_held = |own: usize| Uncuttable::NotHeld { part: self.nest.parts[self.loops[own].part].name.to_owned() };
        let remainders = self.clusters.after(first).map_err(not_held)?;

        self.taken.take(first, start);
        self.cut_holes_of(first)?;
        self.add(first, Stroke::of_loop(&self.loops[first], &start, self.around.process));

        let mut cluster = vec![first];
        for Remainder { own, paths } in remainders {
            self.cut_holes_of(own)?;
            for path in paths {
                let stroke = Stroke::along(StrokeKind::Outline, Some(self.loops[own].part), path);
                self.add(own, Stroke { starts_at_an_edge: true, ..stroke });
            }
            self.is_cut[own] = true;
            cluster.push(own);
        }
        Ok(cluster)
    }

    /// The nearest first, and each after the parts that lie in it.
    fn cut_holes_of(&mut self, outline: usize) -> Result<(), Uncuttable> {
        let loops = self.loops;
        let distance = |hole: usize, at: Point| at.distance(loops[hole].sites[0].entry);
        let mut holes: Vec<usize> = loops[outline].of_part.clone().filter(|&own| own != outline).collect();

        while let Some(&hole) = holes.iter().min_by(|&&a, &&b| distance(a, self.at).total_cmp(&distance(b, self.at))) {
            holes.retain(|&other| other != hole);
            let has_parts = self.outlines.contains_key(&Some(hole));
            self.cut_region(Some(hole))?;

            let links = if has_parts { self.around.links(loops, hole, self.around.longest_link()) } else { Vec::new() };
            let nearest = |starts: Vec<Start>| {
                let free = starts.into_iter().filter(|start| self.taken.has_room_for(hole, start));
                free.min_by(|a, b| self.lead_cost(a).total_cmp(&self.lead_cost(b)))
            };
            let start = nearest(links)
                .or_else(|| nearest(loops[hole].starts.clone()))
                .or_else(|| Some(self.long_lead(&[hole], None)?.1))
                .ok_or_else(|| no_pierce(self.nest, &loops[hole]))?;
            self.taken.take(hole, start);
            self.add(hole, Stroke::of_loop(&loops[hole], &start, self.around.process));
        }
        Ok(())
    }

    /// The way to the start. A curved lead is worth one of a pierce's distance more.
    fn lead_cost(&self, start: &Start) -> f64 {
        self.at.distance(start.pierce) + if start.is_plain() { self.around.process.pierce_distance() } else { 0.0 }
    }

    fn add(&mut self, own: usize, stroke: Stroke) {
        self.at = stroke.end();
        self.is_cut[own] = true;
        self.cuts.push((own, stroke));
    }
}
