//! The numbers of the `auto` search that were chosen by measurement. `docs/nesting.md` says how to change one.

macro_rules! tuning {
    ($($(#[$doc:meta])* $name:ident: $type:ty = $value:expr,)*) => {
        /// For benchmarks only, and may change.
        #[derive(Clone, Debug)]
        pub struct Tuning {
            $($(#[$doc])* pub(in crate::nesting) $name: $type,)*
        }

        impl Default for Tuning {
            fn default() -> Self {
                Self { $($name: $value,)* }
            }
        }

        impl Tuning {
            /// With one number changed. `None` if it has no such number.
            pub fn with(mut self, name: &str, value: f64) -> Option<Self> {
                match name {
                    $(stringify!($name) => self.$name = value as $type,)*
                    _ => return None,
                }
                Some(self)
            }
        }
    };
}

tuning! {
    // What an overlap costs.

    /// Of a usual part's size: added to each depth, so that a few deep overlaps beat many shallow ones.
    penalty_offset: f32 = 0.012,
    /// The share of the penalty that grows with the root of the depth. The rest grows with the depth.
    penalty_root_share: f32 = 0.35,
    /// A pair's penalty grows with this power of each piece's size.
    penalty_size_power: f64 = 0.85,
    /// The factors on a pair's weight after a sweep: for the slightest overlap, for the worst, and for none.
    least_weight_growth: f32 = 1.13,
    most_weight_growth: f32 = 1.55,
    weight_decay: f32 = 0.955,

    // The spots that a move descends from.

    /// Random spots within this share of the piece's shorter side.
    near_samples: usize = 8,
    near_reach: f64 = 0.5,
    /// Random spots anywhere, in place of a cost grid.
    far_samples: usize = 40,
    /// On a single plate, the share of moves that look only nearby.
    near_only: f64 = 0.35,
    /// With more kinds, a penalty table is seldom used twice and costs more than it saves.
    most_tabled_kinds: usize = 300,
    /// A move makes grids of further plates and orientations until it has added so many runs of cells.
    grid_work: usize = 2000,
    most_grid_cells: f64 = 8000.0,
    /// A piece spans so many cells, but a usual one no more than so many.
    cells_across_piece: f64 = 7.0,
    cells_across_usual: f64 = 10.0,
    /// In cells: a spot this near is the one that the piece is on.
    same_spot: f64 = 1.2,

    // One piece's slides from contact to contact.

    most_slides: usize = 5,
    /// Of the piece's size: how far off a neighbour is still minded, and the longest slide.
    slide_margin: f32 = 0.015,
    longest_slide: f32 = 0.6,
    /// A slide must promise less than this share of the cost.
    worthwhile_slide: f32 = 0.995,
    /// A descent that promises this many times the cost of the move's best spot is given up.
    hopeless_slide: f32 = 1.3,

    // Parts that turn freely.

    /// The share of the budget after which fine turns are tried.
    fine_turns_from: f64 = 0.45,
    /// Turns on the spot in each move, and the widest of them in degrees.
    turn_trials: usize = 4,
    widest_turn: f64 = 20.0,
    /// The share of random samples that take a fine turn.
    sampled_turns: f64 = 0.6,
    /// The step between fine turns is the finest that needs no more NFPs than this.
    most_turned_no_fits: f64 = 6000.0,

    // Setting goals and giving them up.

    /// Shares of the used area: the largest tightening, and the smallest at the start and at the end of the budget.
    largest_step: f64 = 0.02,
    early_step: f64 = 0.011,
    late_step: f64 = 0.0005,
    /// Factors on the step after a goal was met, met in part, and given up.
    after_success: f64 = 1.3,
    after_gain: f64 = 0.7,
    after_failure: f64 = 0.5,
    /// Sweeps without progress that end a separation; such separations before a shake; and shakes for one goal.
    patience: usize = 90,
    strikes: usize = 2,
    shakes: usize = 3,
    /// The share of goals that try for cheaper plates, with one size of plate and with several.
    cheaper_of_one: f64 = 0.06,
    cheaper_of_several: f64 = 0.4,
    /// About the most pieces that take part in one goal.
    most_goal_pieces: usize = 250,
    /// The springs' first pressure, as the share of a usual part's size by which it makes pieces overlap.
    pressure: f64 = 0.002,

    // The `steel` objective.

    /// Of new plate's worth: what the same area of leftover is worth. The rest is why stock is used.
    leftover_rate: f64 = 0.9,
    /// Of a leftover's area: the charge for cutting into it, which spares large ones.
    cutting_into: f64 = 0.01,
    /// In its own areas: the steel that a part would use up in a later job.
    later_worth: f64 = 1.13,
    /// The most steps of a frontier.
    frontier_steps: usize = 4,
    /// The shares of tightenings that are of another plate than the emptiest, and that push all of a frontier's pistons.
    other_plates: f64 = 0.15,
    all_pistons: f64 = 0.5,
    /// The share of the budget for drawing the explorers' starts.
    starts_share: f64 = 0.1,

    // The schedule.

    /// The most of the budget that the search for a packing without waste takes.
    tiling_share: f64 = 0.2,
    /// An explorer needs so many seconds of one thread for each piece: from one start, and from starts that differ.
    seconds_a_piece: f64 = 0.17,
    seconds_a_started_piece: f64 = 0.02,
    most_explorers: usize = 32,
    /// The share of the time after which all explorers follow the best.
    race_length: f64 = 0.5,
    /// The share of the budget for a long pass of patterns, from so many copies.
    many_copies: usize = 400,
    many_copies_share: f64 = 0.6,
    /// The same, from so many plates.
    many_plates: usize = 6,
    many_plates_share: f64 = 0.25,
    /// The same, from so many that a gain on single ones hardly counts.
    very_many_plates: usize = 80,
    very_many_plates_share: f64 = 0.9,
    /// Recombination serves up to so many plates, for this share of the time: with one size, and with several.
    most_recombined_plates: usize = 40,
    recombination_of_one: f64 = 0.85,
    recombination_of_several: f64 = 0.4,

    /// A crowded plate has at least so many pieces, and a mixed order fewer copies than this for each kind.
    crowded_pieces: usize = 25,
    mixed_copies_a_kind: usize = 20,
    /// Stacking gets the order's copies over this number as its share of the time, within these bounds.
    stacked_copies: f64 = 600.0,
    least_stacking: f64 = 0.22,
    most_stacking: f64 = 0.94,
    /// Cheaper sets of counted plates are tried for orders of up to so many plates, for this share of the time.
    most_plates_in_a_set: usize = 12,
    plate_sets_share: f64 = 0.85,
    /// How much fuller than the fullest plate so far a set may at first have to be.
    set_hope: f64 = 0.025,

    // Stacking.

    /// What the time for one more row across a usual part is worth, as a share of the steel.
    row_charge: f64 = 0.00005,
    /// The kinds that are tried on each stack, and the steps among them that are judged exactly.
    stacked_kinds: usize = 160,
    judged_steps: usize = 10,
    /// The share that is lost of a slot that is thinner than any piece, and of one that is under so many times as high.
    thin_slot_loss: f32 = 0.85,
    roomy_slot_loss: f32 = 0.04,
    roomy_slot: f64 = 3.0,
    /// The strip that is lost along a step in the front, as a share of the thinnest piece.
    step_loss: f64 = 0.2,
    /// A pass gets this share of the time that those before it took.
    pass_growth: f64 = 0.4,
    /// The passes end after so many with the widest beam that gained nothing.
    widest_beam: usize = 400,
    idle_passes: usize = 4,
    /// The share of rebuilds that are stacked, and their beam.
    stacked_starts: f64 = 0.7,
    start_beam: usize = 3,

    // The price of an area of a stacked piece.

    /// A rectangle's first price. Other pieces get more, by the logarithms of their box and their hull over their area.
    stacked_price: f64 = 1.03,
    slack_price: f64 = 0.2,
    hollow_price: f64 = 0.1,
    /// A piece that is not due is dearer by the first, and cheaper by the second if it is the latest.
    optional_price: f32 = 0.1,
    latest_discount: f32 = 0.25,
    /// Such a piece is also dearer by the logarithm of its area. So small ones are kept for the gaps of later jobs.
    optional_size: f32 = 0.12,
    /// A sort gets dearer by the logarithm of its share that is left, over the order's.
    lag_price: f32 = 0.14,
    /// The rate of the correction after the first pass, the power by which it falls, and a kind's own share of it.
    repricing: f32 = 0.25,
    repricing_decay: f32 = 0.7,
    own_repricing: f32 = 0.35,
    /// By the logarithm of its area, a piece may come this much later than halfway.
    large_later: f32 = 0.01,
    /// Each change of a price is smaller by this power of the piece's area.
    response_power: f64 = 0.2,
    /// The most random change for a rebuild: of each sort, and by the logarithm of the area.
    sort_blur: f32 = 0.17,
    size_blur: f32 = 0.25,

    // Planning with patterns.

    /// With more kinds, an order is only stacked.
    most_priced_kinds: usize = 150,
    /// Fixing the patterns is expected to take so many steps for each kind. Each gets this many even shares of the time.
    steps_a_kind: f64 = 0.7,
    step_shares: f64 = 2.0,
    /// The most of the time that a step gets, unless it is the last.
    most_step_share: f64 = 0.7,
    /// The share of a plate that parts are expected to fill.
    expected_fill: f64 = 0.75,
    /// Prices are set anew at least so often in a step, and after so many seconds for each piece of a pattern.
    pricings: f64 = 12.0,
    pricing_seconds_a_piece: f64 = 0.0006,
    /// The share of a kind's value that comes from its area.
    planning_area_share: f64 = 0.2,
    /// The chance that a step enriches an old pattern, and does not build a new one.
    enriching: f64 = 0.7,
    /// The chance that a pattern starts with lattices, and that a block of lattice is cut short.
    with_lattices: f64 = 0.7,
    cut_short: f64 = 0.3,
    /// The most by which a kind's place in the sequence is blurred.
    sequence_blur: f64 = 0.4,
    /// The patterns that go on from one step's pool to the next.
    carried_patterns: usize = 300,
    /// Where programs are charged: the patterns for which the rest is priced before one is fixed, the plates of one
    /// kind that are expected to need a program, and the share of the time that the first step gets.
    looked_ahead: usize = 12,
    plates_a_program: f64 = 2.0,
    first_step_share: f64 = 0.3,
    /// An enrichment is so many trades.
    trades_a_run: usize = 5,
    /// The share by which prices are blurred, so that searches differ.
    price_blur: f64 = 0.08,

    // Trading pieces into one layout.

    /// The swaps that are drawn for one trade.
    swap_draws: usize = 8,
    /// The chance that two pieces come, and the most that leave.
    two_comers: f64 = 0.3,
    most_leavers: usize = 3,
    /// A swap is taken to need at least this share of the area that comes.
    least_growth: f64 = 0.1,
    /// Sweeps without progress that end a trade. So that a few try far longer, they are multiplied by a random number
    /// from the tail's start to 1, to its power.
    trade_patience: f64 = 20.0,
    patience_tail_start: f64 = 0.02,
    patience_tail_power: f64 = -0.7,
    /// In the layout's mean pieces: the loss that a search goes on from, and the loss that is still worth recording.
    fair_loss: f64 = 0.5,
    recorded_loss: f64 = 1.3,

    // Recombining known patterns.

    /// Of a plate's width: how much tighter each goal is.
    recombination_step: f64 = 0.02,
    /// A round takes so long for each piece of the fullest plate.
    recombination_seconds_a_piece: f64 = 0.004,
    recombination_area_share: f64 = 0.08,
    /// The share by which a waiting kind's price grows with each trade.
    price_growth: f64 = 0.015,
    /// Trades without progress, for each plate, that end an ejection chain.
    idle_trades: usize = 40,
    /// The chance that a step separates all plates jointly, and the sweeps without progress that end that.
    joint_separation: f64 = 0.25,
    joint_patience: usize = 500,
    /// Joint separation records the layouts that have this share of the best one's worth.
    recorded_worth: f64 = 0.93,
    /// The beam's choices on all plates together, and the patterns that it tries on each.
    beam_choices: usize = 400,
    beam_patterns: usize = 1000,
}
