//! What an ERP and a shop do with the pool and the stock, in a line each.

use reqwest::Method;
use serde_json::{Value, json};

use super::{Answer, Client, list, quick_order, text, with};

/// Rectangles of 10 mm A36.
pub fn pads(id: &str, quantity: u32, width: u32, height: u32) -> Value {
    json!({"id": id, "quantity": quantity, "thickness": 10, "material": "A36", "width": width, "height": height})
}

/// A job of the pool on 2000 × 1000 × 10 plates, which is planned at once.
pub fn quick_job(changes: Value) -> Value {
    let order = quick_order(1, 1, 1);
    with(json!({"plates": order["plates"], "solver": order["solver"]}), changes)
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("not a number: {value}"))
}

/// `/v1/{kind}/{id}`.
pub fn path(kind: &str, record: &Value) -> String {
    format!("/v1/{kind}/{}", text(&record["id"]))
}

impl Client {
    /// Puts an order in the pool, and returns it.
    pub async fn pool(&self, reference: &str, due: &str, items: &[Value]) -> Value {
        let order = json!({"pool": true, "reference": reference, "due": due, "items": items});
        self.post("/v1/orders", &order).await.json(201)
    }

    /// The plan of a job of the pool.
    pub async fn nest(&self, changes: Value) -> Value {
        self.plan_of(&self.post("/v1/jobs", &quick_job(changes)).await.json(202)).await
    }

    pub async fn lines(&self, order_id: &Value) -> Vec<Value> {
        self.all(&format!("/v1/orders/{}/lines", text(order_id))).await
    }

    /// The order's status, and its first line's waiting, planned, cut and rejected parts.
    pub async fn standing(&self, order_id: &Value) -> (String, [u64; 4]) {
        let line = &self.lines(order_id).await[0];
        let counts = ["waiting", "planned", "cut", "rejected"].map(|name| line[name].as_u64().unwrap());
        (text(&self.read("orders", order_id).await["status"]).to_owned(), counts)
    }

    pub async fn patch(&self, path: &str, body: Value) -> Answer {
        self.send(Method::PATCH, path, &body).await
    }

    pub async fn cut(&self, layout: &Value, report: Value) -> Answer {
        self.post(&format!("{}/cut", path("layouts", layout)), &report).await
    }

    /// Receives plates of 2000 × 1000 × 10 A36, and returns their records.
    pub async fn receive(&self, quantity: u32, changes: Value) -> Vec<Value> {
        let plates = json!({"quantity": quantity, "thickness": 10, "material": "A36", "width": 2000, "height": 1000});
        list(&self.post("/v1/stock", &with(plates, changes)).await.json(201)["items"]).to_vec()
    }
}
