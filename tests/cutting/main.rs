//! Orders with a machine in, and programs out, with no server.

mod burning;
mod controls;
mod defaults;
mod details;
mod formats;
mod random_shapes;
mod reader;
mod rules;
mod savings;
#[path = "../nesting/shapes.rs"]
#[allow(dead_code)]
mod shapes;

use platenest::documents::{OrderContext, read_order};
use platenest::export::layout_program;
use platenest::nesting::Solution;
use platenest::planning::{Group, Order, Resources, Solver, StockLeftover};
use serde_json::{Value, json};

use reader::Stroke;

fn machine() -> Value {
    json!({"id": "oxy", "format": "linuxcnc", "bed": {"width": 3000, "height": 1500}, "rapid_speed": 12000,
        "marker": true,
        "by_thickness": [{"up_to": 25, "kerf": 3, "gap": 7, "margin": 15, "speed": 500, "pierce_s": 8,
            "pierce_clearance": 12, "least_hole": 20}]})
}

fn circle(x: f64, y: f64, diameter: f64) -> Value {
    json!([[x - diameter / 2.0, y, 1], [x + diameter / 2.0, y, 1]])
}

/// Items of 20 mm on plates of 2000 × 1000, for the machine.
fn order_json(mut items: Value) -> Value {
    items.as_array_mut().unwrap().iter_mut().for_each(|item| item["thickness"] = json!(20));
    json!({"items": items, "plates": [{"id": "sheet", "thickness": 20, "width": 2000, "height": 1000}],
        "machine": machine(), "solver": {"algorithm": "bottom-left", "time_limit_s": 600}})
}

/// A ring with parts for its hole, blocks that leave no scrap between them, holes to cut and to drill, and a mark.
fn mixed_order() -> Value {
    order_json(json!([
        {"id": "ring", "diameter": 600, "holes": [circle(0.0, 0.0, 440.0)]},
        {"id": "block", "quantity": 12, "width": 210, "height": 190,
            "holes": [circle(50.0, 50.0, 26.0), circle(150.0, 50.0, 10.0)], "marks": [[[20, 150], [120, 150]]]},
        {"id": "gusset", "quantity": 3, "outline": [[0, 0], [160, 0, 0.2], [0, 120]], "mirror": true},
    ]))
}

fn order(json: &Value) -> Order {
    read_order(json.to_string().as_bytes(), &OrderContext::default()).unwrap().order
}

fn nested_with(order: &Order, stock: &[StockLeftover]) -> Group {
    let solver = Solver::new(order.subproblems().remove(0), stock, Resources { threads: 1, ..Resources::default() });
    solver.solve(&|| false, &|_: &Solution| {}).unwrap().remove(0)
}

fn nested(order: &Order) -> Group {
    nested_with(order, &[])
}

/// The first plate's program, in the machine's format.
fn program(json: &Value) -> String {
    let order = order(json);
    layout_program(&order, &nested(&order).layouts[0]).unwrap()
}

fn codes(warnings: &[platenest::planning::Warning]) -> Vec<&str> {
    warnings.iter().map(|warning| warning.code.as_str()).collect()
}

/// Nests the order, and burns each plate's program. Gives the group and the strokes of its first plate.
fn cut_soundly(json: &Value) -> (Group, Vec<Stroke>) {
    let order = order(json);
    let group = nested(&order);
    let clearance = json["machine"]["by_thickness"][0]["pierce_clearance"].as_f64().unwrap();
    let mut programs = group.layouts.iter().map(|layout| {
        let strokes = reader::words(&layout_program(&order, layout).unwrap());
        assert_eq!(burning::faults(&order, &group, layout, &strokes, clearance), [""; 0]);
        strokes
    });
    let first = programs.next().unwrap();
    programs.for_each(drop);
    (group, first)
}
