//! Many faults at once, while orders keep coming in.

use std::time::Duration;

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use reqwest::Method;
use serde_json::{Value, json};

use crate::harness::*;
use crate::steel::books::{check_plan, check_stock, random_order};

const ORDERS: usize = 200;
const FAULTS: usize = 20;
const IMPATIENT: &str = "--worker-timeout=4";

struct Plant {
    link: Link,
    servers: [Process; 2],
    workers: [Process; 2],
}

impl Plant {
    fn server(link: &Link) -> Process {
        Process::spawn_server(&link.url, &[IMPATIENT, "--workers=1", "--connections=4"])
    }

    fn worker(link: &Link) -> Process {
        Process::worker(&link.url, &[IMPATIENT, "--workers=1"])
    }

    /// Replacing a process kills it with SIGKILL.
    async fn strike(&mut self, random: &mut impl RngExt) {
        tokio::time::sleep(Duration::from_millis(random.random_range(0..150))).await;
        match random.random_range(0..5) {
            index @ 0..2 => self.servers[index] = Self::server(&self.link),
            index @ 2..4 => self.workers[index - 2] = Self::worker(&self.link),
            _ => {
                self.link.cut();
                tokio::time::sleep(Duration::from_millis(random.random_range(100..1500))).await;
                self.link.mend();
            }
        }
    }

    /// Kills every process at once, as a power cut does.
    fn lose_power(&mut self) {
        self.servers.iter_mut().chain(&mut self.workers).for_each(Process::kill);
        self.servers = [(); 2].map(|()| Self::server(&self.link));
        self.workers = [(); 2].map(|()| Self::worker(&self.link));
    }

    /// Sends `order` again and again until it is taken, and gives its job.
    async fn accept(&self, order: &Value) -> Value {
        eventually("the order is accepted", async || try_order(&self.clients().await[0], order).await).await
    }

    async fn clients(&self) -> Vec<Client> {
        let listening = || self.servers.iter().filter_map(Process::client_if_listening).collect::<Vec<_>>();
        eventually("a server listens", async || Some(listening()).filter(|clients| !clients.is_empty())).await
    }
}

/// One try, as an ERP makes it. No answer, or a 503, is worth another.
async fn try_order(client: &Client, order: &Value) -> Option<Value> {
    let request = client.request(Method::POST, "/v1/orders").header("idempotency-key", text(&order["reference"]));
    Answer::try_to(request.json(order)).await.ok().filter(|answer| answer.status != 503).map(|answer| answer.json(202))
}

#[tokio::test]
async fn every_accepted_order_ends_with_exactly_one_valid_plan_through_kills_and_cut_links() {
    let (database, mut random) = (Database::new().await, Xoshiro256PlusPlus::seed_from_u64(7));
    let link = Link::to(&database).await;
    let (servers, workers) = ([(); 2].map(|()| Plant::server(&link)), [(); 2].map(|()| Plant::worker(&link)));
    let mut plant = Plant { link, servers, workers };
    let order = |number| with(random_order(&mut random), json!({"reference": format!("order-{number}")}));
    let mut orders: Vec<Value> = (0..ORDERS).map(order).collect();
    // Some search for a while, so that even on a fast machine the faults find work under way.
    for order in orders.iter_mut().step_by(ORDERS / FAULTS) {
        order["solver"] = json!({"algorithm": "brkga", "time_limit_s": 1});
    }

    // The random faults may all miss the solves by chance, so one fault waits for a long solve to hit.
    orders[0] = with(slow_order(5), json!({"reference": "order-0"}));
    plant.accept(&orders[0]).await;
    let is_solving = async || (database.count("subproblems WHERE status = 'running'").await > 0).then_some(());
    eventually("a solve runs", is_solving).await;
    plant.lose_power();

    let mut jobs = Vec::new();
    for batch in orders.chunks(ORDERS / FAULTS) {
        let clients = plant.clients().await;
        let tries = batch.iter().zip(clients.iter().cycle()).map(|(order, client)| try_order(client, order));
        let (answers, ()) = tokio::join!(futures_util::future::join_all(tries), plant.strike(&mut random));
        for (order, answer) in batch.iter().zip(answers) {
            let again = plant.accept(order).await;
            assert!(answer.is_none_or(|job| job["id"] == again["id"]));
            jobs.push(again);
        }
    }

    let (_server, client) = Process::serve(&database.url, &["--workers=0"]).await;
    for (order, job) in orders.iter().zip(&jobs) {
        let plan = client.plan_of(job).await;
        assert_eq!(plan["reference"], order["reference"]);
        check_plan(order, &plan);
    }
    assert_eq!([database.count("jobs").await, database.count("plans").await], [ORDERS as i64; 2]);
    check_stock(&client).await;
    assert!(database.count("subproblems WHERE token > 1").await > 0, "no fault hit a running solve");
}
