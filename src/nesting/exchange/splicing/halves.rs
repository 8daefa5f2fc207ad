//! Cuts nests into halves: the pieces that lie along one side of a plate. Each is kept as if that side were the left.

use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::profile::{Flank, Profile, ROWS};
use crate::geometry::{Bounds, Point};
use crate::nesting::catalogue::Catalogue;
use crate::nesting::exchange::album::Album;
use crate::nesting::exchange::flips::{Flip, Images};
use crate::nesting::packing::{Nest, Piece, scrambled};
use crate::nesting::tuning::splicing::{HALF_SHARES, SLANTS};

/// The longest side of any plate, in the units of a profile.
const LONGEST: f64 = 240.0;

pub struct Half {
    pieces: Range<u32>,
    /// It brought the half from its nest to the left side.
    flip: Flip,
    /// A bit for each side that the pieces may be turned to: left, bottom, right, top.
    sides: u8,
    pub profile: Profile,
    /// The sum of its scrambled kinds.
    pub fingerprint: u64,
    /// A bit for each of the first kinds of which it holds more than half the order.
    pub hoarded: u64,
}

impl Half {
    pub fn may_lie_at(&self, side: u8) -> bool {
        self.sides >> side & 1 == 1
    }
}

pub struct Halves {
    /// Of length in a profile.
    pub unit: f64,
    images: Images,
    flanks: FxHashMap<(u32, Flip), Flank>,
    /// By the bits of the length of their side.
    by_span: FxHashMap<u32, Vec<Half>>,
    seen: FxHashSet<u64>,
    /// The variants are those in the nest. The positions are flipped, and count from the plate's bottom-left corner.
    pieces: Vec<Piece>,
    kinds: Vec<u32>,
}

impl Halves {
    pub fn new(album: &Album) -> Self {
        Self {
            unit: album.berths.iter().map(|berth| berth.within.longer_side()).fold(0.0, f64::max) / LONGEST,
            images: Images::new(album.catalogue),
            flanks: FxHashMap::default(),
            by_span: FxHashMap::default(),
            seen: FxHashSet::default(),
            pieces: Vec::new(),
            kinds: Vec::new(),
        }
    }

    pub fn bytes(&self) -> usize {
        let pieces = self.pieces.len() * (size_of::<Piece>() + size_of::<u32>());
        pieces + self.seen.len() * (size_of::<Half>() + size_of::<u64>()) + self.flanks.len() * size_of::<Flank>()
    }

    /// Those whose side has this length.
    pub fn of_span(&self, span: f64) -> &[Half] {
        self.by_span.get(&(span as f32).to_bits()).map_or(&[], Vec::as_slice)
    }

    pub fn kinds(&self, half: &Half) -> &[u32] {
        &self.kinds[half.pieces.start as usize..half.pieces.end as usize]
    }

    /// The pieces of `half` at a side of `within`, where it must be allowed to lie.
    pub fn laid(&self, catalogue: &Catalogue, half: &Half, within: Bounds, side: u8) -> impl Iterator<Item = Piece> {
        let Bounds { min, max } = within;
        let corner = [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)][usize::from(side)];
        let (flip, centre) = (half.flip.then_turned(side), |variant: u32| catalogue.variant(variant).bounds.centre());
        self.pieces[half.pieces.start as usize..half.pieces.end as usize].iter().filter_map(move |piece| {
            let variant = self.images.of(piece.variant, flip)?;
            let middle = corner + Flip::turn(side).apply(piece.at) + flip.apply(centre(piece.variant));
            Some(Piece { variant, at: middle - centre(variant) })
        })
    }

    /// Keeps the new halves of a nest that lies inside `within`. Its pieces may overlap a little.
    pub fn cut(&mut self, album: &Album, nest: &Nest, within: Bounds) {
        for flip in Flip::all() {
            let frame = Bounds::of([flip.apply(within.min), flip.apply(within.max)]);
            let flipped = |piece: &Piece| Piece { variant: piece.variant, at: flip.apply(piece.at) - frame.min };
            let mut pieces: Vec<Piece> = nest.pieces.iter().map(flipped).collect();
            for slant in SLANTS {
                pieces.sort_by(|a, b| (a.at.x + slant * a.at.y).total_cmp(&(b.at.x + slant * b.at.y)));
                self.keep_beginnings(album, &pieces, flip, frame);
            }
        }
    }

    /// Each run of `pieces` from the first on is a half, if it takes neither too little nor too much of the plate.
    fn keep_beginnings(&mut self, album: &Album, pieces: &[Piece], flip: Flip, frame: Bounds) {
        let (catalogue, span, first) = (album.catalogue, (frame.height() as f32).to_bits(), self.pieces.len() as u32);
        let (mut profile, mut sides, mut fingerprint, mut hoarded) = (Profile::default(), 0b1111, 0u64, 0);
        let (mut counts, mut kept) = (vec![0; catalogue.kinds.len()], 0);
        for (piece, count) in pieces.iter().zip(1..) {
            let barred = (0..4).filter(|&side| self.images.of(piece.variant, flip.then_turned(side)).is_none());
            sides = barred.fold(sides, |sides, side| sides & !(1 << side));
            let flank =
                self.flanks.entry((piece.variant, flip)).or_insert_with(|| flank(catalogue, piece.variant, flip));
            profile.add(flank, piece.at, frame.height(), self.unit);
            let share = f64::from(profile.area()) * self.unit / ROWS as f64 / frame.width();
            if sides == 0 || share > HALF_SHARES.1 {
                break;
            }
            let kind = catalogue.variant(piece.variant).kind as usize;
            counts[kind] += 1;
            fingerprint = fingerprint.wrapping_add(scrambled(kind));
            hoarded |= u64::from(2 * counts[kind] > album.wants.counts[kind]).unbounded_shl(kind as u32);
            let likeness = (fingerprint, span, sides, profile.coarse());
            if share >= HALF_SHARES.0 && self.seen.insert(FxBuildHasher.hash_one(likeness)) {
                let half = Half { pieces: first..first + count, flip, sides, profile, fingerprint, hoarded };
                self.by_span.entry(span).or_default().push(half);
                kept = count as usize;
            }
        }
        self.pieces.extend(&pieces[..kept]);
        self.kinds.extend(pieces[..kept].iter().map(|piece| catalogue.variant(piece.variant).kind));
    }
}

fn flank(catalogue: &Catalogue, variant: u32, flip: Flip) -> Flank {
    let placed = catalogue.variant(variant).pose(Point::default()).mapping();
    let cover = catalogue.forms[catalogue.kind_of(variant).form].spaced(catalogue.coarseness);
    Flank::new(&cover.outline().iter().map(|&point| flip.apply(placed(point))).collect::<Vec<_>>())
}
