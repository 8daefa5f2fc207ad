//! A job adds parts to plates that are planned.

use serde_json::{Value, json};

use super::*;

fn rush(id: &str, changes: Value) -> Value {
    order_of(pads(id, 2, 300, 300), with(json!({"top_up": true, "reference": "RUSH"}), changes))
}

#[tokio::test]
async fn a_top_up_keeps_the_parts_that_are_there_and_the_plate_that_was_reserved() {
    let service = Service::start().await;
    service.put_machine("plasma", &machine_with(&[(20.0, 2.0)])).await;
    let stock = service.receive(2, json!({"price_per_kg": 6})).await;
    let old =
        plate_of(&service, &order_of(pads("P1", 2, 400, 400), json!({"machine": "plasma", "reference": "PO-1"}))).await;

    let job = service.order(&rush("P1", json!({"machine": "plasma"}))).await;
    let plan = service.plan_of(&job).await;
    let [new] = layouts(&plan)[..] else { panic!("{plan}") };
    let pose = |placed: &Value| ["x", "y", "rotation"].map(|name| number(&placed[name]));
    let ids: Vec<&str> = list(&new["placements"]).iter().map(|placed| text(&placed["item_id"])).collect();
    assert_eq!(ids, ["PO-1/P1", "PO-1/P1", "P1", "P1"]);
    assert!(list(&old["placements"]).iter().zip(list(&new["placements"])).all(|(then, now)| pose(then) == pose(now)));
    assert_eq!((&new["replaces"], &new["plate"]["stock_id"]), (&old["id"], &stock[0]["id"]));
    assert_eq!(service.program(new).await.matches("(PART ").count(), 4);

    let void = service.read("layouts", &old["id"]).await;
    assert_eq!((text(&void["status"]), &void["replaced_by"]), ("discarded", &new["id"]));
    assert_eq!(service.get(&format!("{}/program", path("layouts", &old))).await.status, 409);
    assert_eq!(service.cut(&old, json!({})).await.json(409)["layout_ids"], json!([new["id"]]));

    service.cut(new, json!({})).await.json(200);
    for order_id in [&old["order_id"], &job["order_id"]] {
        assert_eq!(service.standing(order_id).await, ("cut".into(), [0, 0, 2, 0]));
    }
    assert_eq!(service.get(&format!("{}/report.pdf", path("plans", &plan))).await.status, 200);
    service.assert_books_add_up().await;
}

#[tokio::test]
async fn a_new_part_keeps_only_the_spacing_from_an_old_one_and_the_whole_margin_from_the_edge() {
    let service = Service::start().await;
    let cutting = json!({"kerf": 2, "gap": 3, "margin": 30});
    let old = plate_of(&service, &order_of(pads("P1", 1, 1000, 900), json!({"cutting": cutting}))).await;

    // The room beside the first part is 935 by 940 mm.
    let tight = order_of(pads("P2", 1, 930, 938), json!({"cutting": cutting, "top_up": true}));
    assert_eq!(plate_of(&service, &tight).await["replaces"], old["id"]);
}

#[tokio::test]
async fn a_top_up_opens_the_longer_plate_unless_that_is_dearer_or_counted() {
    let service = Service::start().await;
    let size =
        |id: &str, width: u32| json!({"id": id, "thickness": 10, "material": "A36", "width": width, "height": 1000});
    for (top_up, long, expected) in [
        (false, json!({"cost": 200}), "short"),
        (true, json!({"cost": 200}), "long"),
        (true, json!({"cost": 210}), "short"),
        (true, json!({"cost": 200, "quantity": 5}), "short"),
    ] {
        let plates = [with(size("short", 2000), json!({"cost": 100})), with(size("long", 4000), long)];
        let layout = plate_of(&service, &rush("P1", json!({"plates": plates, "top_up": top_up}))).await;
        assert_eq!(layout["plate"]["id"], expected);
        service.act("layouts", &layout["id"], "discard").await.json(200);
    }
}

#[tokio::test]
async fn a_job_of_the_pool_tops_up_a_leftover_with_more_of_a_line_that_is_on_it() {
    let service = Service::start().await;
    let leftover = json!({"thickness": 10, "material": "A36", "width": 1500, "height": 900});
    let leftover = service.post("/v1/leftovers", &leftover).await.json(201);
    let order = service.pool_one(pads("P1", 1, 400, 400), json!({})).await;
    service.nest(json!({})).await;
    service.patch(&format!("{}/lines/P1", path("orders", &order)), json!({"quantity": 3})).await.json(200);

    let plan = service.nest(json!({"top_up": true, "plates": null})).await;
    assert_eq!((&layouts(&plan)[0]["plate"]["leftover_id"], &plan["plates_used"]), (&leftover["id"], &json!(1)));
    assert_eq!(list(&plan["groups"][0]["items"]).len(), 1);
    assert_eq!(service.standing(&order["id"]).await.1, [0, 3, 0, 0]);
    assert_eq!(service.read("leftovers", &leftover["id"]).await["used_by_layout_id"], layouts(&plan)[0]["id"]);
}

#[tokio::test]
async fn a_plate_that_is_started_or_has_other_rules_or_another_machine_is_left_alone() {
    let service = Service::start().await;
    service.put_machine("plasma", &machine_with(&[(20.0, 2.0)])).await;
    let started = plate_of(&service, &order_of(pads("A", 1, 400, 400), json!({}))).await;
    service.on(&started, "start", json!({})).await.json(200);
    plate_of(&service, &order_of(pads("B", 1, 400, 400), json!({"cutting": {"kerf": 2, "gap": 9, "margin": 10}})))
        .await;
    plate_of(&service, &order_of(pads("C", 1, 400, 400), json!({"machine": "plasma"}))).await;

    assert!(plate_of(&service, &rush("D", json!({}))).await["replaces"].is_null());
    let named = service.post("/v1/orders", &rush("E", json!({"top_up": [started["id"]]}))).await;
    assert_eq!(named.problem(409), "layout_started");
    assert_eq!(
        errors(&service.post("/v1/orders", &rush("E", json!({"quote": true}))).await.json(422)),
        ["/top_up contradiction"]
    );

    service.on(&started, "unstart", json!({})).await.json(200);
    assert_eq!(plate_of(&service, &rush("E", json!({"top_up": [started["id"]]}))).await["replaces"], started["id"]);
}

#[tokio::test]
async fn a_plate_that_is_started_during_the_search_is_a_lost_race() {
    let service = Service::start().await;
    let old = plate_of(&service, &order_of(pads("A", 1, 400, 400), json!({}))).await;
    let wedge =
        json!({"id": "W", "quantity": 5, "thickness": 10, "material": "A36", "outline": [[0, 0], [310, 0], [90, 170]]});
    let job = service.order(&order_of(wedge, json!({"top_up": true, "solver": {"time_limit_s": 600}}))).await;
    let preview = format!("{}/preview", path("jobs", &job));
    let is_searching = async || Some(service.get(&preview).await).filter(|answer| answer.status == 200);
    assert_eq!(layouts(&eventually("it has a preview", is_searching).await.json(200))[0]["replaces"], old["id"]);

    service.on(&old, "start", json!({})).await.json(200);
    service.act("jobs", &job["id"], "finish").await.json(200);
    assert!(layouts(&service.plan_of(&job).await)[0]["replaces"].is_null());
    assert_eq!(service.read("layouts", &old["id"]).await["status"], "planned");
}
