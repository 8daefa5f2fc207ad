//! What each release stored opens whole. `releases/record.py` makes a release's dump and notes its answers.

use std::fs;
use std::path::Path;

use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;

/// The folders under `releases`, which are named after the released commits.
const FIRST: &str = "723abc9";
const SECOND: &str = "8dd5ae2";
const THIRD: &str = "f4ffbb2";

/// A release's database, restored and migrated, behind a server without workers.
struct Upgraded {
    recorded: Value,
    client: Client,
    _server: Process,
    database: Database,
}

impl Upgraded {
    async fn from(release: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/service/releases").join(release);
        let recorded: Value = serde_json::from_slice(&fs::read(folder.join("answers.json")).unwrap()).unwrap();
        let database = Database::new().await;
        database.execute(fs::read_to_string(folder.join("dump.sql")).unwrap()).await.unwrap();
        let (server, client) = Process::serve(&database.url, &["--workers=0"]).await;
        Self { client: client.with_key(text(&recorded["key"])), recorded, _server: server, database }
    }

    /// The job with this reference, as the release listed it.
    fn job(&self, reference: &str) -> &Value {
        list(&self.recorded["answers"]["/v1/jobs"]["items"]).iter().find(|job| job["reference"] == reference).unwrap()
    }
}

/// The places at which `now` lacks or has changed something of `then`. Objects may have gained fields.
fn losses(place: &str, then: &Value, now: Option<&Value>) -> Vec<String> {
    match (then, now) {
        (Value::Object(fields), Some(Value::Object(now))) => {
            fields.iter().flat_map(|(name, then)| losses(&format!("{place}/{name}"), then, now.get(name))).collect()
        }
        (Value::Array(items), Some(Value::Array(now))) if items.len() == now.len() => {
            items.iter().zip(0..).flat_map(|(then, at)| losses(&format!("{place}/{at}"), then, now.get(at))).collect()
        }
        _ if now == Some(then) => Vec::new(),
        // A cost is added up each time that it is read, and the order of its terms moves the last binary digit.
        (Value::Number(_), Some(now @ Value::Number(_)))
            if place.ends_with("/steel_cost") && (number(now) / number(then) - 1.0).abs() < 1e-14 =>
        {
            Vec::new()
        }
        _ => vec![format!("{place} was {then}, and is {}", now.map_or("missing".into(), Value::to_string))],
    }
}

#[test]
fn a_lost_or_changed_field_is_found_and_a_new_one_is_allowed() {
    let then = json!({"kept": [{"a": 1}], "gone": null, "changed": 1, "shorter": [1]});
    let now = json!({"kept": [{"a": 1, "new": 2}], "changed": 2, "shorter": []});
    let found = ["/gone was null, and is missing", "/changed was 1, and is 2", "/shorter was [1], and is []"];
    assert_eq!(losses("", &then, Some(&now)), found);
}

#[tokio::test]
async fn every_field_that_the_first_release_answered_is_found_again() {
    assert_answers_stand(FIRST).await;
}

#[tokio::test]
async fn every_field_that_the_second_release_answered_is_found_again() {
    assert_answers_stand(SECOND).await;
}

#[tokio::test]
async fn every_field_that_the_third_release_answered_is_found_again() {
    assert_answers_stand(THIRD).await;
}

#[tokio::test]
async fn the_programs_that_the_third_release_stored_never_change() {
    let Upgraded { recorded, client, .. } = &Upgraded::from(THIRD).await;
    let programs = recorded["programs"].as_object().unwrap();
    assert!(!programs.is_empty());
    for (path, then) in programs {
        assert_eq!(client.get(path).await.text(), text(then), "{path}");
    }
}

async fn assert_answers_stand(release: &str) {
    let Upgraded { recorded, client, .. } = &Upgraded::from(release).await;
    let answers = recorded["answers"].as_object().unwrap();
    assert!(answers.len() > 50);
    for (path, then) in answers {
        assert_eq!(losses(path, then, Some(&client.get(path).await.json(200))), [""; 0]);
        let files: &[&str] = match path.split('/').collect::<Vec<_>>()[..] {
            [_, _, "plans", _] => &["drawings.zip", "report.pdf", "parts.csv"],
            [_, _, "layouts", _] => &["drawing.dxf", "drawing.svg"],
            _ => &[],
        };
        for file in files {
            assert_eq!(client.get(&format!("{path}/{file}")).await.status, 200, "{path}/{file}");
        }
    }
    client.assert_books_add_up().await;
    assert_eq!(client.with_key(text(&recorded["revoked_key"])).get("/v1/jobs").await.status, 401);
}

#[tokio::test]
async fn what_the_first_release_stored_is_found_with_or_without_its_accents() {
    let Upgraded { client, .. } = &Upgraded::from(FIRST).await;
    for path in ["/v1/jobs?q=aço+flange", "/v1/jobs?q=aco+flange", "/v1/orders?q=ACO+flange"] {
        assert_eq!(client.all(path).await[0]["reference"], "cut", "{path}");
    }
}

#[tokio::test]
async fn the_work_that_the_first_release_left_open_goes_on() {
    assert_work_goes_on(FIRST).await;
}

#[tokio::test]
async fn the_work_that_the_second_release_left_open_goes_on() {
    assert_work_goes_on(SECOND).await;
}

#[tokio::test]
async fn the_work_that_the_third_release_left_open_goes_on() {
    assert_work_goes_on(THIRD).await;
}

async fn assert_work_goes_on(release: &str) {
    let upgraded = Upgraded::from(release).await;
    let client = &upgraded.client;
    let repeat = client.with_header("idempotency-key", "first-order").request(Method::POST, "/v1/orders");
    let repeat = Answer::to(repeat.body(text(&upgraded.recorded["first_order"]).to_owned())).await;
    assert_eq!(repeat.json(202)["id"], upgraded.job("cut")["id"]);

    let planned = client.plan_of(upgraded.job("planned")).await;
    let layout = layouts(&planned)[0];
    assert_eq!(client.act("layouts", &layout["id"], "cut").await.json(200)["heat_number"], "H-88213");
    assert_eq!(client.read("leftovers", &layout["plate"]["leftover_id"]).await["status"], "consumed");

    let _worker = Process::worker(&upgraded.database.url, &["--worker-timeout=5"]);
    assert_eq!(client.plan_of(upgraded.job("queued")).await["figures"]["parts"], 3);
    client.act("jobs", &upgraded.job("running")["id"], "finish").await.json(200);
    let plan = client.plan_of(upgraded.job("running")).await;
    assert_eq!((&plan["complete"], &plan["figures"]["parts"]), (&json!(true), &json!(9)));

    // The subproblem that the release had solved is not solved again.
    let preview = &upgraded.recorded["answers"][format!("/v1/jobs/{}/preview", text(&plan["job_id"]))];
    assert_eq!(layouts(&plan)[0]["id"], layouts(preview)[0]["id"]);
}

#[tokio::test]
async fn the_first_release_s_orders_have_lines_with_the_right_counts_and_its_cuts_are_in_the_books() {
    let upgraded = Upgraded::from(FIRST).await;
    let client = &upgraded.client;
    for (reference, status, counts) in [
        ("cut", "cut", [0, 0, 2, 0]),
        ("partly cut", "partly_cut", [0, 0, 1, 0]),
        ("discarded", "waiting", [1, 0, 0, 0]),
        ("quote", "quote", [2, 0, 0, 0]),
        ("planned", "waiting", [0, 1, 0, 0]),
        ("running", "planned", [0, 1, 0, 0]),
        ("queued", "planned", [0, 3, 0, 0]),
        ("cancelled", "waiting", [1, 0, 0, 0]),
    ] {
        assert_eq!(client.standing(&upgraded.job(reference)["order_id"]).await, (status.into(), counts), "{reference}");
    }
    let flange = &client.lines(&upgraded.job("cut")["order_id"]).await[1];
    assert!(
        (number(&flange["unit_weight_kg"]) - std::f64::consts::PI * (22_500.0 - 1_600.0) * 12.5 * 7850e-9).abs() < 1e-6
    );
    assert_eq!((client.all("/v1/orders?heat_number=H-88213").await.len(), client.all("/v1/pool").await.len()), (2, 0));
    assert!((number(&client.get("/v1/reports/yield").await.json(200)["items"][0]["new_kg"]) - 157.0).abs() < 1e-6);

    // A correction on a cut plate reaches what was cut from its leftover.
    let (first, later) = (client.plan_of(upgraded.job("cut")).await, client.plan_of(upgraded.job("planned")).await);
    client.patch(&path("layouts", layouts(&first)[0]), json!({"heat_number": "H-9"})).await.json(200);
    assert_eq!(client.read("leftovers", &layouts(&later)[0]["leftovers"][0]["id"]).await["heat_number"], "H-9");
    client.act("plans", &later["id"], "discard").await.json(200);
    client.act("plans", &upgraded.job("quote")["plan_id"], "accept").await.json(200);
}

#[tokio::test]
async fn a_plate_of_the_second_release_keeps_its_kerf_and_its_program_is_stored_at_first_use() {
    let Upgraded { recorded, client, database, .. } = &Upgraded::from(SECOND).await;
    let mut machine = client.get("/v1/machines/plasma").await.json(200);
    machine["by_thickness"][0]["kerf"] = json!(4);
    client.send(Method::PUT, "/v1/machines/plasma", &machine).await.json(200);

    let kerf_line = |program: &str| program.lines().find(|line| line.starts_with("(KERF")).unwrap().to_owned();
    let cuts = |program: &str| ["(PART", "(HOLE", "(CROP"].map(|start| program.matches(start).count());
    let mut kerfs = Vec::new();
    for (path, then) in recorded["programs"].as_object().unwrap() {
        let now = client.get(path).await.text();
        assert_eq!((kerf_line(&now), cuts(&now)), (kerf_line(text(then)), cuts(text(then))), "{path}");
        kerfs.push(kerf_line(&now));

        database.execute("UPDATE toolpaths SET program_body = program_body || '(KEPT)'".to_owned()).await.unwrap();
        assert!(client.get(path).await.text().ends_with("(KEPT)"));
    }
    assert!(
        kerfs.iter().any(|line| line.starts_with("(KERF 2 ")) && kerfs.iter().any(|line| line.starts_with("(KERF 3 "))
    );
}

#[tokio::test]
async fn what_waits_in_the_second_release_s_pool_gets_today_s_machine_or_starting_values() {
    let upgraded = Upgraded::from(SECOND).await;
    let client = &upgraded.client;
    for job in ["running", "queued"] {
        client.act("jobs", &upgraded.job(job)["id"], "cancel").await.json(200);
    }
    let _worker = Process::worker(&upgraded.database.url, &[]);
    let mut machine = client.get("/v1/machines/plasma").await.json(200);
    machine["by_thickness"][0]["kerf"] = json!(4);
    client.send(Method::PUT, "/v1/machines/plasma", &machine).await.json(200);
    let quote = &upgraded.job("machine quote")["plan_id"];
    assert_eq!(client.act("plans", quote, "accept").await.problem(409), "machine_changed");

    let orders = client.all("/v1/orders").await;
    for (reference, kerf, from) in
        [("waits for its machine", 4.0, "stated"), ("waits with nothing stated", 2.7, "starting_values")]
    {
        let order = orders.iter().find(|order| order["reference"] == reference).unwrap();
        let group = &client.nest(json!({"order_ids": [order["id"]], "plates": null})).await["groups"][0];
        assert_eq!((number(&group["kerf"]), text(&group["clearances_from"])), (kerf, from), "{reference}");
    }
}
