//! Signed calls at a job's end, to a receiver on loopback.

use axum::Router;
use axum::http::{HeaderMap, StatusCode};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value, json};
use tokio::net::TcpListener;
use tokio::sync::{mpsc, oneshot};

use crate::harness::*;

const SECRET: &[u8] = b"twenty-four bytes or more of secret";

#[tokio::test]
async fn a_job_s_end_is_signed_and_sent_again_until_it_is_taken() {
    let (calls, mut received) = mpsc::unbounded_channel();
    let receiver = Router::new().fallback(async move |headers: HeaderMap, body: String| {
        let (answer, answered) = oneshot::channel::<StatusCode>();
        calls.send((headers, body, answer)).unwrap();
        answered.await.unwrap()
    });
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("--webhook-url=http://{}/hook", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, receiver).into_future());
    let service =
        Service::with(&["--workers=0", &url, &format!("--webhook-secret=whsec_{}", STANDARD.encode(SECRET))]).await;

    let mut next = async |status| {
        let (headers, body, answer) = tokio::time::timeout(PATIENCE, received.recv()).await.unwrap().unwrap();
        answer.send(status).unwrap();
        let [id, time, signature] =
            ["id", "timestamp", "signature"].map(|name| headers[format!("webhook-{name}")].to_str().unwrap());
        let mac = Hmac::<sha2::Sha256>::new_from_slice(SECRET).unwrap().chain_update(format!("{id}.{time}.{body}"));
        mac.verify_slice(&STANDARD.decode(signature.strip_prefix("v1,").unwrap()).unwrap()).unwrap();
        (id.to_owned(), serde_json::from_str::<Value>(&body).unwrap())
    };

    let order = with(quick_order(1, 100, 100), json!({"metadata": {"line": 4}}));
    service.act("jobs", &service.order(&order).await["id"], "cancel").await.json(200);
    assert_eq!(next(StatusCode::OK).await.1["type"], "job.cancelled");

    // The worker has no webhook settings of its own.
    let _worker = Process::worker(&service.database.url, &[]);
    let job = service.ended(&service.order(&order).await).await;
    let refused = next(StatusCode::BAD_GATEWAY).await;
    assert_eq!(refused.1, json!({"type": "job.succeeded", "timestamp": job["finished_at"], "data": job}));
    assert_eq!(next(StatusCode::NO_CONTENT).await, refused);
    let is_empty = async || (service.database.count("graphile_worker.jobs").await == 0).then_some(());
    eventually("nothing is left to send", is_empty).await;
}

#[tokio::test]
async fn a_cut_a_reject_and_a_finished_order_are_sent_only_to_the_address_that_asks_for_them() {
    let (calls, mut received) = mpsc::unbounded_channel();
    let receiver = Router::new().fallback(async move |uri: axum::http::Uri, body: String| {
        calls.send((uri.path().to_owned(), serde_json::from_str::<Value>(&body).unwrap())).unwrap();
    });
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let [erp, other] = ["erp", "other"].map(|name| format!("http://{}/{name}", listener.local_addr().unwrap()));
    tokio::spawn(axum::serve(listener, receiver).into_future());
    let service = Service::with(&[
        &format!("--webhook-url={erp},{other}"),
        &format!("--webhook-event=layout.cut={erp},layout.rejected={erp},order.finished"),
        &format!("--webhook-secret=whsec_{}", STANDARD.encode(SECRET)),
    ])
    .await;

    let plan = service.plan(&quick_order(2, 100, 100)).await;
    service.cut(layouts(&plan)[0], json!({"rejected": [1]})).await.json(200);
    service.patch(&format!("/v1/orders/{}/lines/pad", text(&plan["order_id"])), json!({"quantity": 1})).await.json(200);
    let is_empty = async || (service.database.count("graphile_worker.jobs").await == 0).then_some(());
    eventually("nothing is left to send", is_empty).await;

    let mut heard: Vec<(String, Value)> = std::iter::from_fn(|| received.try_recv().ok()).collect();
    heard.sort_by_key(|(address, event)| (address.clone(), event["type"].to_string()));
    let kinds: Vec<String> =
        heard.iter().map(|(address, event)| format!("{address} {}", text(&event["type"]))).collect();
    assert_eq!(kinds[..4], ["/erp job.succeeded", "/erp layout.cut", "/erp layout.rejected", "/erp order.finished"]);
    assert_eq!(kinds[4..], ["/other job.succeeded", "/other order.finished"]);
    let parts =
        json!([{"order_id": plan["order_id"], "reference": null, "item_id": "pad", "quantity": 2, "rejected": 1}]);
    assert_eq!((&heard[1].1["data"]["detail"]["parts"], &heard[3].1["data"]["order_id"]), (&parts, &plan["order_id"]));
}
