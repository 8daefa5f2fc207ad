//! Plates with common lines, chains and several torches, through all that the floor does with a plate.

use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;
use crate::papers::assert_has;
use crate::pdf::words_of;

fn table() -> Value {
    json!({"format": "linuxcnc", "by_thickness": [
        {"up_to": 25, "kerf": 3, "gap": 7, "margin": 15, "speed": 500, "pierce_s": 8, "pierce_clearance": 12}]})
}

fn with_common_lines(quantity: u32) -> Value {
    with(quick_order(quantity, 300, 200), json!({"machine": table(), "cutting": {"common_line": true}}))
}

fn saved(record: &Value, saving: &str) -> f64 {
    number(&record["figures"]["saved_s"][saving])
}

#[tokio::test]
async fn a_plate_with_common_lines_can_be_edited_and_cut_in_part_or_from_any_cut() {
    let service = Service::start().await;
    let plan = service.plan(&with_common_lines(8)).await;
    let (planned, layout) = (layouts(&plan)[0], path("layouts", layouts(&plan)[0]));
    assert!(saved(&plan, "common_lines") > 100.0 && saved(&plan, "common_lines") == saved(planned, "common_lines"));

    for query in ["skip=0", "skip=1,2,5", "skip=0,1,2,3,4,5,6", "from_cut=2", "from_cut=8", "format=essi"] {
        assert_has(&service.get(&format!("{layout}/program?{query}")).await.text(), &["PART PAD"]);
    }
    let report = service.get(&format!("{}/report.pdf", path("plans", &plan))).await;
    assert_has(&words_of(&report.body), &["Without common lines", "Check that the kerf is 3 mm"]);

    let fewer = json!({"placements": planned["placements"].as_array().unwrap()[..7]});
    let successor = service.send(Method::POST, &format!("{layout}/revise"), &fewer).await.json(201);
    assert!((60.0..saved(planned, "common_lines")).contains(&saved(&successor, "common_lines")));
}

#[tokio::test]
async fn a_top_up_keeps_the_common_lines_of_its_plate() {
    let service = Service::start().await;
    let first = service.plan(&with_common_lines(4)).await;
    let second = service.plan(&with(with_common_lines(4), json!({"top_up": true}))).await;
    let topped_up = layouts(&second)[0];
    assert_eq!(topped_up["replaces"], layouts(&first)[0]["id"]);
    assert!(saved(topped_up, "common_lines") > saved(&first, "common_lines"));
}

#[tokio::test]
async fn the_paper_and_each_extract_of_a_program_say_how_to_set_the_torches() {
    let service = Service::start().await;
    let machine = with(table(), json!({"torches": {"count": 4, "least_spacing": 150, "setup_s": 30}}));
    let plan = service.plan(&with(quick_order(12, 300, 200), json!({"machine": machine, "quote": true}))).await;
    let layout = path("layouts", layouts(&plan)[0]);

    let toolpath = service.get(&format!("{layout}/toolpath")).await.json(200);
    let followers = toolpath["strokes"][1]["torches"]["placements"].as_array().unwrap();
    let setting = format!("(MSG,TORCHES {} AT ", followers.len() + 1);
    for query in [String::new(), "from_cut=2".into(), format!("from_cut=2&skip={}", followers[0]), "skip=0".into()] {
        assert_has(&service.get(&format!("{layout}/program?{query}")).await.text(), &[&setting, "(MSG,TORCHES 1)"]);
    }

    let report = service.get(&format!("{}/report.pdf", path("plans", &plan))).await;
    assert_has(&words_of(&report.body), &["With one torch", "Before cut 1 the program stops", "Shut off all torches"]);
}

#[tokio::test]
async fn a_machine_keeps_its_torches_and_is_refused_if_their_spacings_cross() {
    let service = Service::start().await;
    let put = async |torches: &Value| {
        service
            .send(Method::PUT, "/v1/machines/oxy", &with(table(), json!({"torches": torches, "load_s": 600.0})))
            .await
    };
    let crossed = put(&json!({"count": 2, "least_spacing": 300, "most_spacing": 200})).await.json(422);
    assert_eq!(crossed["errors"][0]["pointer"], "/torches/most_spacing");

    let torches = json!({"count": 4, "least_spacing": 150.0, "setup_s": 180.0});
    let stored = put(&torches).await.json(201);
    assert_eq!((&stored["torches"], number(&stored["load_s"])), (&torches, 600.0));
}
