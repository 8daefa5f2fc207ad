//! The numbers of the `auto` search that were chosen by measurement. `docs/nesting.md` says how to change one.

/// What an overlap costs.
pub mod penalty {
    /// Of a usual part's size: added to each depth, so that a few deep overlaps beat many shallow ones.
    pub const OFFSET: f32 = 0.012;
    /// The share of the penalty that grows with the root of the depth. The rest grows with the depth.
    pub const ROOT_SHARE: f32 = 0.35;
    /// A pair's penalty grows with this power of each piece's size.
    pub const SIZE_POWER: f64 = 0.85;
}

/// The factors on a pair's weight after a sweep.
pub mod weights {
    /// For the slightest and for the worst overlap.
    pub const LEAST_GROWTH: f32 = 1.13;
    pub const MOST_GROWTH: f32 = 1.55;
    /// Once it overlaps no more.
    pub const DECAY: f32 = 0.955;
}

/// Looking for the spots that a move descends from.
pub mod scouting {
    /// The spots that are kept.
    pub const STARTS: usize = 3;
    /// Random spots within this share of the piece's shorter side.
    pub const NEAR_SAMPLES: usize = 8;
    pub const NEAR_REACH: f64 = 0.5;
    /// Random spots anywhere, in place of a survey.
    pub const FAR_SAMPLES: usize = 40;
    /// On a single plate, the share of moves that look only nearby.
    pub const NEAR_ONLY: f64 = 0.35;
    /// With more kinds, a stamp is seldom used twice and costs more than it saves.
    pub const MOST_SURVEYED_KINDS: usize = 150;
    /// A move surveys further sheets and orientations until it has added so many runs of cells.
    pub const SURVEY_WORK: usize = 2000;
    /// The most cells of one survey.
    pub const WINDOW_CELLS: f64 = 8000.0;
    /// A piece spans so many cells, but a usual one no more than so many.
    pub const CELLS_ACROSS_PIECE: f64 = 7.0;
    pub const CELLS_ACROSS_USUAL: f64 = 10.0;
    /// In cells: a spot this near is the one that the piece is on.
    pub const SAME_SPOT: f64 = 1.2;
}

/// One piece's steps from contact to contact.
pub mod sliding {
    pub const MOST_STEPS: usize = 5;
    /// Of the piece's size: how far off a neighbour is still minded, and the longest step.
    pub const NEAR: f32 = 0.015;
    pub const LONGEST_STEP: f32 = 0.6;
    /// A step must promise less than this share of the cost.
    pub const WORTHWHILE: f32 = 0.995;
    /// A descent that promises this many times the cost of the move's best spot is given up.
    pub const HOPELESS: f32 = 1.3;
}

/// Parts that turn freely.
pub mod turning {
    /// The share of the budget after which fine turns are tried.
    pub const FROM: f64 = 0.45;
    /// Turns on the spot in each move, and the widest of them in degrees.
    pub const TRIALS: usize = 4;
    pub const WIDEST: f64 = 20.0;
    /// The share of random samples that take a fine turn.
    pub const SAMPLED: f64 = 0.6;
    /// The step between fine turns is the finest that needs no more NFPs than this.
    pub const MOST_NO_FITS: f64 = 6000.0;
    /// From this step on, a piece in a usual turn tries these tilts on the spot instead, in degrees.
    pub const TILTED_FROM: f64 = 5.0;
    pub const TILTS: [f64; 4] = [-1.2, -0.6, 0.6, 1.2];
    /// A part is also tried squared up if that shrinks its bounding box to this share.
    pub const ASKEW: f64 = 0.85;
}

/// Setting goals and giving them up.
pub mod goals {
    /// Shares of the width: the largest narrowing, and the smallest at the start and at the end of the budget.
    pub const LARGEST_STEP: f64 = 0.02;
    pub const EARLY_STEP: f64 = 0.011;
    pub const LATE_STEP: f64 = 0.0005;
    /// Factors on the step after a goal was met, met in part, and given up.
    pub const AFTER_SUCCESS: f64 = 1.3;
    pub const AFTER_GAIN: f64 = 0.7;
    pub const AFTER_FAILURE: f64 = 0.5;
    /// Sweeps without progress that end a separation; such separations before a shake; and shakes for one goal.
    pub const PATIENCE: usize = 90;
    pub const STRIKES: usize = 2;
    pub const SHAKES: usize = 3;
    /// The share of goals that try for cheaper plates, with one size of plate and with several.
    pub const CHEAPER_OF_ONE: f64 = 0.06;
    pub const CHEAPER_OF_SEVERAL: f64 = 0.4;
    /// About the most pieces that take part in one goal.
    pub const MOST_PIECES: usize = 250;
    /// The springs' first pressure, as the share of a usual part's size by which it makes pieces overlap.
    pub const PRESSURE: f64 = 0.002;
}

/// Explorers that search apart, of which the worse drop out.
pub mod race {
    /// An explorer needs so many seconds of one thread for each piece.
    pub const SECONDS_A_PIECE: f64 = 0.17;
    pub const MOST_EXPLORERS: usize = 32;
    /// The share of the time after which all follow the best.
    pub const LENGTH: f64 = 0.5;
}

/// Building and mixing patterns.
pub mod patterns {
    /// The share of the budget for patterns: from so many copies, and otherwise from so many plates.
    pub const MANY_COPIES: (usize, f64) = (400, 0.6);
    pub const MANY_PLATES: (usize, f64) = (6, 0.25);
    /// From so many plates, a gain on single ones hardly counts.
    pub const VERY_MANY_PLATES: (usize, f64) = (80, 0.9);
    /// Fixing the mix is expected to take so many steps for each kind. Each gets this many even shares of the time.
    pub const STEPS_A_KIND: f64 = 0.7;
    pub const STEP_SHARES: f64 = 2.0;
    /// The most of the time that a step gets, unless it is the last.
    pub const MOST_STEP_SHARE: f64 = 0.7;
    /// The share of a plate that parts are expected to fill.
    pub const EXPECTED_FILL: f64 = 0.75;
    /// Prices are set anew at least so often in a step, and after so many seconds for each piece of a pattern.
    pub const PRICINGS: f64 = 12.0;
    pub const ROUND_SECONDS_A_PIECE: f64 = 0.0006;
    /// The share of a kind's value that comes from its area.
    pub const AREA_SHARE: f64 = 0.2;
    /// A round builds a pattern, and then enriches old ones with this chance.
    pub const ENRICHED: f64 = 0.7;
    /// The chance that a pattern starts with lattices, and that a block of lattice is cut short.
    pub const WITH_LATTICES: f64 = 0.7;
    pub const CUT_SHORT: f64 = 0.3;
    /// The most by which a kind's rank is blurred.
    pub const NOISE: f64 = 0.4;
    /// An enrichment is so many trades, at prices that are blurred by this share.
    pub const TRADES_A_RUN: usize = 5;
    pub const PRICE_BLUR: f64 = 0.08;
    /// With very many kinds, a plate is filled from a sample that would fill so many.
    pub const SAMPLE_PLATES: f64 = 1.5;
}

/// Swapping pieces into one nest.
pub mod trades {
    /// The swaps that are drawn for one trade.
    pub const DRAWS: usize = 8;
    /// The chance that two pieces come, and the most that leave.
    pub const TWO_COMERS: f64 = 0.3;
    pub const MOST_LEAVERS: usize = 3;
    /// A swap is taken to need at least this share of the area that comes.
    pub const LEAST_ROOM: f64 = 0.1;
    /// Sweeps without progress that end a trade. So that a few try far longer, they are multiplied by a random number
    /// between the tail's first figure and 1, to the power of its second.
    pub const PATIENCE: f64 = 20.0;
    pub const PATIENCE_TAIL: (f64, f64) = (0.02, -0.7);
    /// In the nest's mean pieces: the loss that a search goes on from, and the loss that is still worth recording.
    pub const FAIR_LOSS: f64 = 0.5;
    pub const RECORDED_LOSS: f64 = 1.3;
}

/// Recombining known nests.
pub mod exchange {
    /// It serves orders of up to so many plates, for this share of the time: with one size of plate, and with several.
    pub const MOST_PLATES: usize = 40;
    pub const SHARE_OF_ONE: f64 = 0.85;
    pub const SHARE_OF_SEVERAL: f64 = 0.4;
    /// Of a plate's width: how much narrower each goal is.
    pub const STEP: f64 = 0.02;
    /// A round takes so long for each piece of the fullest plate.
    pub const ROUND_SECONDS_A_PIECE: f64 = 0.004;
    /// The share of a kind's value that comes from its area: for making nests, and for listing rests.
    pub const AREA_SHARE: f64 = 0.08;
    pub const BARE_AREA_SHARE: f64 = 0.04;
    /// The share by which a waiting kind's price grows with each trade.
    pub const PRICE_GROWTH: f64 = 0.015;
    /// Trades without progress, for each plate, that end a trader; and sweeps without progress that end a stirrer.
    pub const IDLE_TRADES: usize = 40;
    pub const STIRRING_PATIENCE: usize = 500;
    /// Stirrers and drafts record the nests that have this share of the best one's worth.
    pub const RECORDED_WORTH: f64 = 0.93;
    /// The beam's choices on all plates together, the patterns that it tries on each, and the blur of its prices.
    pub const BEAM_CHOICES: usize = 400;
    pub const BEAM_PATTERNS: usize = 1000;
    pub const BEAM_BLUR: f64 = 0.08;
    /// Its choices and its blur when it lists rests.
    pub const REST_CHOICES: usize = 3000;
    pub const REST_BLUR: f64 = 0.01;
    /// In the best nest's worth: a rest beyond this is hopeless.
    pub const MOST_REST: f64 = 1.008;
}

/// The shares of a thread's moves in the exchange: where stacking suits the order, and where it does not.
pub mod roles {
    pub const TRADING: (f64, f64) = (0.1, 0.45);
    pub const STIRRING: (f64, f64) = (0.05, 0.15);
    pub const SPLICING: (f64, f64) = (0.12, 0.4);
    pub const STACKING: (f64, f64) = (0.4, 0.0);
    pub const FINISHING: (f64, f64) = (0.33, 0.0);
}

/// Building nests on a grid.
pub mod stacking {
    /// It serves plates of up to so many pieces.
    pub const MOST_PIECES: usize = 40;
    /// In steps and in rows: the overlap that the grid allows.
    pub const PLAY: (f64, f64) = (0.7, 0.26);
    /// Stacks fall into so many bands by the plate that they take.
    pub const BANDS: usize = 48;
    /// A stack's loss is the plate that it takes, less this many times the plate that its worth stands for.
    pub const GREED: f64 = 1.2;
    pub const GREED_BLUR: f64 = 0.06;
    /// Each step in the skyline adds a strip to the loss, as wide as this share of a usual part.
    pub const ROUGHNESS: f64 = 0.17;
    /// What is left of a row is shallow below this share of a usual part, and this share of it is added to the loss.
    pub const SHALLOW: f64 = 0.5;
    pub const SHALLOWS: f64 = 0.4;
    /// A tile rests in a row where it gets more than so many steps further than in the rows beside, on average.
    pub const BEND: u8 = 4;
    /// The share of searches that start from parts of known nests, and the least and most of the plate that those take.
    pub const SEEDED: f64 = 0.88;
    pub const SEED_SHARES: (f64, f64) = (0.43, 0.83);
    /// The steepest slope of the line at which a known nest is cut.
    pub const MOST_SLANT: f64 = 1.4;
}

/// Stacking nests of any kinds.
pub mod stacker {
    /// The stacks in a band, and the drafts that one search gives.
    pub const WIDTH: usize = 100;
    pub const DRAFTS: usize = 24;
    /// A search starts from so many nests, which are the best at prices with this blur.
    pub const MODELS: usize = 150;
    pub const MODEL_BLUR: f64 = 0.1;
    /// So that searches differ: the blur of their prices, and the share of the order that each leaves out.
    pub const PRICE_BLUR: f64 = 0.02;
    pub const LEFT_OUT: f64 = 0.1;
    /// In the best nest's worth: what a draft must have, and what each failure of the same kinds costs it.
    pub const LEAST_WORTH: f32 = 0.965;
    pub const FAILURE_COST: f32 = 0.01;
    /// The share of close failures that are not counted.
    pub const FORGIVEN: f64 = 0.8;
    /// Sweeps without progress that end a draft's first heat, and the share of drafts that pass each heat.
    pub const HEATS: (usize, f32) = (6, 0.3);
}

/// Stacking a nest of given kinds.
pub mod finisher {
    /// The rests that are tried before they are listed anew.
    pub const RESTS: usize = 24;
    /// In the best nest's worth: what is added to a rest for the root of its tries, and for the log of its least overlap.
    pub const TRY_COST: f64 = 0.0007;
    pub const OVERLAP_COST: f64 = 0.006;
    /// The stacks in a band, the most of them with the same kinds, and the drafts that one search gives.
    pub const WIDTH: usize = 100;
    pub const ALIKE: usize = 3;
    pub const DRAFTS: usize = 3;
    /// A search starts from so many nests. In choosing them, a piece that the rest lacks counts for this share.
    pub const MODELS: usize = 100;
    pub const SURPLUS: f64 = 0.5;
    pub const PRICE_BLUR: f64 = 0.05;
    /// The share of the rest's worth that a draft must have.
    pub const LEAST_WORTH: f32 = 0.9;
    /// As for a stacker.
    pub const HEATS: (usize, f32) = (6, 0.3);
}

/// Joining halves of known nests.
pub mod splicing {
    /// A nest is cut if it has this share of the best one's worth. A new splicer cuts at most so many for each berth.
    pub const CUT_WORTH: f64 = 0.85;
    pub const FIRST_CUTS: usize = 1000;
    /// Cuts run across the plate at these slopes, and a half takes between these shares of it.
    pub const SLANTS: [f64; 3] = [0.0, 1.0, -1.0];
    pub const HALF_SHARES: (f64, f64) = (0.2, 0.8);
    /// One pairing prices about so many halves, with this blur, and gives so many splices.
    pub const SAMPLED_HALVES: usize = 40_000;
    pub const PRICE_BLUR: f64 = 0.02;
    pub const SPLICES: usize = 48;
    /// Halves fall into so many bands by the plate that they take, and so many of each band are compared.
    pub const BANDS: usize = 40;
    pub const BAND_HALVES: usize = 100;
    /// Two halves together take at most so many bands less than the plate, and so many more.
    pub const PARTNER_BANDS: (usize, usize) = (4, 1);
    /// In the best nest's worth: what a splice must promise, what a whole plate of overlap costs it, and what each
    /// failure of the same kinds does.
    pub const LEAST_PROMISE: f32 = 0.8;
    pub const OVERLAP_COST: f32 = 8.0;
    pub const FAILURE_COST: f32 = 0.01;
    /// Sweeps without progress that end a splice's first heat, and the share of splices that pass each heat.
    pub const HEATS: (usize, f32) = (4, 0.3);
}
