//! Planning and a month's report, with a small stock and with a large one that has a year of cuts behind it.

use serde_json::json;

use crate::harness::{Service, quick_order, with};
use crate::{median, milliseconds};

/// The order is of one of these.
const GRADES: u32 = 20;

pub async fn run(pieces: u32) {
    println!("| pieces in stock | cuts | order to plan, ms | a month's report, ms | shortages, ms |");
    println!("| ---: | ---: | ---: | ---: | ---: |");
    let order = with(quick_order(20, 300, 200), json!({"plates": null}));
    // From the second on, the search is offered as many leftovers as it ever is.
    for (pieces, cuts) in [(4 * GRADES, 0), (50 * GRADES, 0), (pieces, pieces * 2)] {
        let service = filled(pieces, cuts).await;
        let mut times = [Vec::new(), Vec::new(), Vec::new()];
        for _ in 0..9 {
            let mut plan = json!(null);
            times[0].push(milliseconds(async { plan = service.plan(&order).await }).await);
            service.act("plans", &plan["id"], "discard").await.json(200);
            for (times, query) in
                times[1..].iter_mut().zip(["reports/yield?from=2025-06-01&to=2025-06-30", "shortages"])
            {
                times.push(milliseconds(async { service.get(&format!("/v1/{query}")).await.json(200) }).await);
            }
        }
        let [planning, report, shortages] = times.map(median);
        println!("| {pieces} | {cuts} | {planning:.0} | {report:.0} | {shortages:.0} |");
    }
    println!();
}

/// Half of the pieces are plates and half leftovers. The cuts are spread over 2025.
async fn filled(pieces: u32, cuts: u32) -> Service {
    let service = Service::start().await;
    service.plan(&quick_order(4, 300, 200)).await;
    service.database.execute(include_str!("copies.sql").replace(":size", &cuts.to_string())).await.unwrap();
    for grade in 0..GRADES {
        service
            .receive(pieces / GRADES, json!({"thickness": 10 + grade, "heat_number": "H-1", "price_per_kg": 6}))
            .await;
    }
    service.database.execute(include_str!("year.sql")).await.unwrap();
    service.database.execute("VACUUM ANALYZE").await.unwrap();
    service
}
