//! The pool's summary and the start of a job, against the number of waiting lines.

use serde_json::{Value, json};

use crate::harness::{Service, pads, quick_job, with};
use crate::{median, milliseconds};

const LINES_AN_ORDER: u32 = 5;
const ORDERS_A_LIST: u32 = 400;
const DAYS: u32 = 20;
const THICKNESSES: [u32; 4] = [8, 10, 12, 16];

pub async fn run(sizes: [u32; 2]) {
    println!("| waiting lines | summary, ms | µs a line | start of a job, ms | µs a line | later lines taken |");
    println!("| ---: | ---: | ---: | ---: | ---: | ---: |");
    for lines in sizes {
        let service = filled(lines).await;
        let plate =
            |mm| json!({"id": format!("{mm} mm"), "thickness": mm, "material": "A36", "width": 6000, "height": 2000});
        let request = quick_job(json!({"due_by": "2026-03-01", "plates": THICKNESSES.map(plate)}));

        let (mut summaries, mut starts, mut taken) = (Vec::new(), Vec::new(), 0);
        for _ in 0..7 {
            summaries.push(milliseconds(async { service.get("/v1/pool").await.json(200) }).await);
            let mut job = Value::Null;
            starts.push(milliseconds(async { job = service.post("/v1/jobs", &request).await.json(202) }).await);
            let batch = service.read("orders", &job["order_id"]).await;
            taken = batch["items"].as_array().unwrap().iter().filter(|item| item["due"] != "2026-03-01").count();
            service.act("jobs", &job["id"], "cancel").await.json(200);
        }

        let [summary, start] = [summaries, starts].map(median);
        let each = |time: f64| time * 1000.0 / f64::from(lines);
        println!("| {lines} | {summary:.1} | {:.1} | {start:.0} | {:.1} | {taken} |", each(summary), each(start));
    }
    println!();
}

/// A twentieth of the lines is due on the first day.
async fn filled(lines: u32) -> Service {
    let service = Service::with(&["--workers=0"]).await;
    let line = |n: u32| {
        let order = n / LINES_AN_ORDER;
        let terms = json!({
            "order": format!("PO-{order}"), "due": format!("2026-03-{:02}", order % DAYS + 1),
            "thickness": THICKNESSES[n as usize % THICKNESSES.len()],
        });
        with(pads(&format!("P{}", n % LINES_AN_ORDER), 4, 100 + n % 400, 100 + n % 170), terms)
    };
    let items: Vec<Value> = (0..lines).map(line).collect();
    for list in items.chunks((ORDERS_A_LIST * LINES_AN_ORDER) as usize) {
        service.post("/v1/orders", &json!({"pool": true, "items": list})).await.json(201);
    }
    service.database.execute("VACUUM ANALYZE").await.unwrap();
    service
}
