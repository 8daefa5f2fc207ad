//! The `steel` objective, on the cases where a shop and the published objective part ways.

use platenest::geometry::{Point, Shape};
use platenest::nesting::{Algorithm, Objective, Rank};
use platenest::planning::{Group, Layout, Placement, Resources, Solver, StockLeftover, Subproblem};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::{order, solved};

fn item(id: &str, quantity: usize, mut shape: Value) -> Value {
    (shape["id"], shape["quantity"], shape["thickness"]) = (json!(id), json!(quantity), json!(19));
    shape
}

fn rectangle(id: &str, quantity: usize, width: f64, height: f64) -> Value {
    item(id, quantity, json!({"width": width, "height": height}))
}

fn gussets(quantity: usize) -> Value {
    item("gusset", quantity, json!({"outline": [[0, 0], [480, 0], [480, 30], [30, 320], [0, 320]]}))
}

fn flanges(quantity: usize) -> Value {
    item("flange", quantity, json!({"diameter": 880, "holes": [[[-330, 0, 1], [330, 0, 1]]]}))
}

/// On a shop's plate, under a work budget.
fn batch(items: &[Value], moves: u64) -> Subproblem {
    let json = json!({
        "items": items,
        "plates": [{"id": "new", "thickness": 19, "width": 6000, "height": 2440}],
        "cutting": {"kerf": 3, "gap": 7, "margin": 15},
        "leftovers": {"min_width": 300, "min_height": 300},
        "solver": {"seed": 1, "max_moves": moves, "time_limit_s": 600},
    });
    order(&json).subproblems().remove(0)
}

fn nested(subproblem: &Subproblem, stock: &[(f64, f64)]) -> Group {
    let leftover = |(&(width, height), id)| StockLeftover {
        id: Uuid::from_u128(id),
        grade: subproblem.grade.clone(),
        shape: Shape::rectangle(width, height),
        owner: None,
        rolling: None,
        density: None,
    };
    let stock: Vec<StockLeftover> = stock.iter().zip(1..).map(leftover).collect();
    solved(&Solver::new(subproblem.clone(), &stock, Resources { threads: 2, ..Resources::default() }))
}

fn for_width(subproblem: &Subproblem) -> Subproblem {
    let mut subproblem = subproblem.clone();
    subproblem.objective = Objective::Width;
    subproblem
}

fn plate_widths(group: &Group) -> Vec<f64> {
    group.layouts.iter().map(|layout| layout.plate.shape.bounds().width()).collect()
}

fn placed(group: &Group, id: &str) -> usize {
    group.layouts.iter().flat_map(|layout| &layout.placements).filter(|placement| placement.item_id == id).count()
}

#[test]
fn a_long_part_does_not_switch_the_search_off() {
    let order = batch(&[gussets(24), rectangle("bar", 1, 4400.0, 160.0)], 20_000);
    let [steel, width] = [&order, &for_width(&order)].map(|order| nested(order, &[]).figures().utilization());
    assert!(steel > 0.84 && width < 0.7, "{steel}, {width}");
}

#[test]
fn where_no_leftover_can_be_kept_the_width_is_still_least() {
    let mut order = batch(&[gussets(12)], 10_000);
    order.least_leftover = [9000.0; 2];
    let group = nested(&order, &[]);
    assert!(group.layouts[0].leftovers.is_empty() && group.min_used_width() < 620.0, "{}", group.min_used_width());
}

#[test]
fn one_good_leftover_beats_twelve_scraps() {
    let stock = [vec![(500.0, 450.0); 12], vec![(2500.0, 1500.0)]].concat();
    let mut order = batch(&[rectangle("base", 12, 450.0, 400.0)], 5000);
    assert_eq!(plate_widths(&nested(&order, &stock)), [2500.0]);

    // With no charge for the work, the scraps are the cheaper steel, and they share one program.
    (order.charges.load, order.charges.program) = (Some(0.0), Some(1.0));
    let group = nested(&order, &stock);
    assert_eq!((plate_widths(&group), group.patterns().len()), (vec![500.0; 12], 1));
}

#[test]
fn scraps_are_not_loaded_beside_a_new_plate_that_holds_everything() {
    let group = nested(&batch(&[rectangle("base", 30, 450.0, 400.0)], 5000), &[(500.0, 450.0); 10]);
    assert_eq!(plate_widths(&group), [6000.0]);
}

#[test]
fn a_large_leftover_is_spared_while_a_small_one_serves() {
    let order = batch(&[rectangle("base", 1, 450.0, 400.0)], 2000);
    assert_eq!(plate_widths(&nested(&order, &[(11_000.0, 2440.0), (700.0, 600.0)])), [700.0]);
    assert_eq!(plate_widths(&nested(&order, &[(5000.0, 2440.0)])), [5000.0]);
}

#[test]
fn repeats_of_a_pattern_stay_alike() {
    let sizes = [(1450.0, 1180.0), (1900.0, 790.0), (980.0, 1200.0), (2950.0, 590.0), (1170.0, 780.0), (720.0, 1590.0)];
    let items = sizes.map(|(width, height)| rectangle(&format!("{width}"), (width / 17.0) as usize, width, height));
    let order = batch(&items, 20_000);
    let [steel, width] = [&order, &for_width(&order)].map(|order| nested(order, &[]));
    assert!(steel.patterns().len() < width.patterns().len(), "{}, {}", steel.patterns().len(), width.patterns().len());
    assert!(steel.layouts.len() <= width.layouts.len() + 1);
}

#[test]
fn short_of_plate_it_places_the_most_steel() {
    let mut order = batch(&[flanges(4), rectangle("base", 80, 450.0, 400.0)], 10_000);
    order.plates[0].quantity = Some(1);
    assert!(nested(&order, &[]).figures().parts_area >= 70.0 * 450.0 * 400.0);
}

#[test]
fn short_of_plate_the_most_urgent_parts_come_first() {
    let mut order = batch(&[flanges(4), rectangle("base", 80, 450.0, 400.0), rectangle("same", 9, 450.0, 400.0)], 3000);
    order.plates[0].quantity = Some(1);
    (order.items[0].rank, order.items[1].rank, order.items[2].rank) = (Rank::Due(1), Rank::Due(3), Rank::Due(2));

    let group = nested(&order, &[]);
    assert_eq!((placed(&group, "flange"), placed(&group, "same")), (4, 9));
    assert_eq!(group.unplaced.iter().map(|unplaced| unplaced.item_id.as_str()).collect::<Vec<_>>(), ["base"]);
}

#[test]
fn later_parts_fill_the_plate_that_is_loaded_anyway_the_sooner_first() {
    let items = [gussets(6), rectangle("later", 200, 580.0, 590.0), rectangle("sooner", 10, 590.0, 790.0)];
    let mut order = batch(&items, 5000);
    (order.items[1].rank, order.items[2].rank) = (Rank::Later(2), Rank::Later(1));

    let group = nested(&order, &[]);
    assert_eq!((group.layouts.len(), group.unplaced.len()), (1, 0));
    assert_eq!((placed(&group, "gusset"), placed(&group, "sooner")), (6, 10));
    assert!(placed(&group, "later") >= 20, "{}", placed(&group, "later"));
}

#[test]
fn fillers_take_scrap_and_never_a_leftover() {
    let mut order = batch(&[flanges(2), rectangle("shim", 5000, 60.0, 60.0)], 2000);
    order.items[1].rank = Rank::Filler;
    let filled = nested(&order, &[]);
    order.items[1].quantity = 1;
    let bare = nested(&order, &[]);

    assert!(placed(&filled, "shim") >= 10 && filled.unplaced.is_empty(), "{}", placed(&filled, "shim"));
    assert!(filled.figures().leftovers_area >= bare.figures().leftovers_area - 1.0);
}

#[test]
fn with_nothing_due_no_plate_is_taken() {
    let mut order = batch(&[gussets(6)], 100);
    order.items[0].rank = Rank::Later(0);
    assert_eq!(nested(&order, &[]).layouts.len(), 0);
}

/// Whether two crop lines run side by side, nearer than 50 mm.
fn has_double_cut(layout: &Layout) -> bool {
    let edges: Vec<&[Point]> = layout.crop_lines.iter().flat_map(|line| line.windows(2)).collect();
    let runs_beside = |a: &[Point], b: &[Point]| {
        let direction = (a[1] - a[0]).unit();
        let [from, to] = [b[0], b[1]].map(|end| direction.dot(end - a[0]));
        let is_near = b.iter().all(|&end| direction.cross(end - a[0]).abs() < 50.0);
        is_near && from.max(to).min(a[0].distance(a[1])) - from.min(to).max(0.0) > 50.0
    };
    (0..edges.len()).any(|index| edges[..index].iter().any(|other| runs_beside(edges[index], other)))
}

#[test]
fn a_few_parts_leave_one_leftover_and_no_line_is_cut_twice() {
    for quantity in [1, 4, 7] {
        let order = batch(&[rectangle("base", quantity, 450.0, 400.0)], 1000);
        for layout in [&order, &for_width(&order)].map(|order| nested(order, &[]).layouts.remove(0)) {
            assert!(layout.leftovers.len() == 1 && !has_double_cut(&layout), "{:?}", layout.crop_lines);
        }
    }
}

#[test]
fn a_large_mixed_batch_fills_the_hole_of_every_flange() {
    let line = |index: u32| {
        let (id, width, height) =
            (index.to_string(), f64::from(180 + index * 53 % 370), f64::from(140 + index * 97 % 290));
        match index % 6 {
            0 => item(
                &id,
                2,
                json!({"diameter": width + 400.0, "holes": [[[-width / 2.0 - 110.0, 0, 1], [width / 2.0 + 110.0, 0, 1]]]}),
            ),
            1 | 2 => item(&id, 10, json!({"outline": [[0, 0], [width, 0], [0, height]]})),
            _ => rectangle(&id, 7, width, height),
        }
    };
    let mut order = batch(&(0..42).map(line).collect::<Vec<_>>(), 40_000);
    let group = nested(&order, &[]);
    for layout in &group.layouts {
        let middle = |placement: &Placement| {
            let item = order.items.iter().find(|item| item.id == placement.item_id).unwrap();
            item.shape.placed(placement.pose).bounds().centre()
        };
        for flange in layout.placements.iter().filter(|placement| placement.item_id.parse::<u32>().unwrap() % 6 == 0) {
            let within = layout.placements.iter().filter(|other| middle(other).distance(middle(flange)) < 290.0);
            assert!(within.count() > 1, "{} is empty", flange.item_id);
        }
    }

    order.solver.algorithm = Algorithm::BottomLeft;
    assert!(group.figures().utilization() > nested(&order, &[]).figures().utilization() + 0.03);
}

#[test]
fn counted_sizes_are_chosen_as_a_set() {
    // 120 squares fill one plate of each of the first two sizes. Any set with the largest has room to spare.
    let mut order = batch(&[rectangle("square", 120, 190.0, 190.0)], 5000);
    let sized = |width: f64| {
        let mut plate = order.plates[0].clone();
        (plate.id, plate.shape, plate.quantity) = (width.to_string(), Shape::rectangle(width, 1020.0), Some(1));
        plate
    };
    order.plates = [2020.0, 2820.0, 3620.0].map(sized).into();

    let mut widths = plate_widths(&nested(&order, &[]));
    widths.sort_by(f64::total_cmp);
    assert_eq!(widths, [2020.0, 2820.0]);
}
