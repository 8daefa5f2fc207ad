//! Ten working days of small orders, each cut on its due day: the yield and the table loads of three ways to work.

use platenest::geometry::{Point, Ring, Vertex};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use serde_json::{Value, json};

use crate::batches::batch;
use crate::harness::{Service, layouts, list, number, text, with};
use crate::worth::worth;

const ORDERS_A_DAY: usize = 8;
/// Days from an order to its due day.
const LONGEST_NOTICE: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    /// Each order is nested by itself, and cut before the next.
    Alone,
    /// Each order is nested by itself with `top_up`, and the plates are cut at the day's end.
    TopUp,
    /// The orders wait in the pool, and one job a day nests what is due.
    Pool,
}

struct Order {
    posted: usize,
    due: usize,
    items: Value,
}

/// `seconds` is for one order. The day's job of the pool gets five times as long.
pub async fn run(days: usize, seeds: u64, seconds: f64) {
    println!("| {days} days, seed | way | yield | table loads |\n| --- | --- | ---: | ---: |");
    for seed in 1..=seeds {
        for way in [Way::Alone, Way::TopUp, Way::Pool] {
            let mut shop = Shop::open(if way == Way::Pool { 5.0 * seconds } else { seconds }).await;
            let orders = orders(seed, days);
            for day in 0..days {
                shop.work(way, day, &orders).await;
            }
            println!("| {seed} | {way:?} | {:.1} | {} |", shop.steel_yield().await, shop.loads);
        }
    }
    println!();
}

fn orders(seed: u64, days: usize) -> Vec<Order> {
    let random = &mut Random::seed_from_u64(seed);
    let order = |index: usize| {
        let posted = index / ORDERS_A_DAY;
        let due = (posted + random.random_range(0..=LONGEST_NOTICE)).min(days - 1);
        let lines = random.random_range(0..=3).max(1);
        Order { posted, due, items: batch(random.random(), lines)["items"].take() }
    };
    (0..days * ORDERS_A_DAY).map(order).collect()
}

fn date(day: usize) -> String {
    format!("2030-03-{:02}", day + 1)
}

struct Shop {
    service: Service,
    /// The plates, clearances and time of every job.
    rules: Value,
    /// The layouts of the plans since the last cut.
    planned: Vec<Value>,
    bought_area: f64,
    parts_area: f64,
    loads: usize,
}

impl Shop {
    async fn open(seconds: f64) -> Self {
        let plate = |width: u32| json!({"id": width.to_string(), "thickness": 19, "width": width, "height": 2440});
        let usual = batch(0, 1);
        let rules = json!({
            "plates": [plate(6000), plate(12_000)], "cutting": usual["cutting"], "leftovers": usual["leftovers"],
            "solver": {"time_limit_s": seconds},
        });
        let service = Service::with(&["--workers=1"]).await;
        Self { service, rules, planned: Vec::new(), bought_area: 0.0, parts_area: 0.0, loads: 0 }
    }

    async fn work(&mut self, way: Way, day: usize, orders: &[Order]) {
        if way == Way::Pool {
            for order in orders.iter().filter(|order| order.posted == day) {
                let pooled = json!({"pool": true, "due": date(order.due), "items": order.items});
                self.service.post("/v1/orders", &pooled).await.json(201);
            }
            self.nest("/v1/jobs", json!({"due_by": date(day)})).await;
        }
        for order in orders.iter().filter(|order| order.due == day && way != Way::Pool) {
            self.nest("/v1/orders", json!({"items": order.items, "top_up": way == Way::TopUp})).await;
            if way == Way::Alone {
                self.cut().await;
            }
        }
        self.cut().await;
    }

    async fn nest(&mut self, path: &str, body: Value) {
        let answer = self.service.post(path, &with(self.rules.clone(), body)).await;
        if answer.status != 202 {
            return assert_eq!(answer.problem(409), "nothing_due");
        }
        let plan = self.service.plan_of(&answer.json(202)).await;
        self.planned.extend(layouts(&plan).into_iter().cloned());
    }

    /// Cuts the plates that no top-up has replaced.
    async fn cut(&mut self) {
        let live = self.service.all("/v1/layouts?status=planned").await;
        for layout in self.planned.drain(..).filter(|layout| live.iter().any(|row| row["id"] == layout["id"])) {
            self.service.cut(&layout, json!({})).await.json(200);
            let is_new = layout["plate"]["leftover_id"].is_null();
            self.bought_area += if is_new { number(&layout["figures"]["plate_area"]) } else { 0.0 };
            self.parts_area += number(&layout["figures"]["parts_area"]);
            self.loads += 1;
        }
    }

    async fn steel_yield(&self) -> f64 {
        let mut kept = 0.0;
        for row in self.service.all("/v1/leftovers?status=available").await {
            let leftover = self.service.get(&format!("/v1/leftovers/{}", text(&row["id"]))).await.json(200);
            let holes = leftover["holes"].as_array().into_iter().flatten();
            kept += worth(&std::iter::once(&leftover["outline"]).chain(holes).map(ring).collect::<Vec<_>>());
        }
        100.0 * self.parts_area / (self.bought_area - kept)
    }
}

fn ring(points: &Value) -> Ring {
    let vertex = |point: &Value| Vertex {
        point: Point::new(number(&point[0]), number(&point[1])),
        bulge: point[2].as_f64().unwrap_or(0.0),
    };
    Ring { vertices: list(points).iter().map(vertex).collect() }
}
