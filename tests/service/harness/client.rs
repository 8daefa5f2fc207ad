//! An HTTP client that knows the way from an order to its plan.

use reqwest::header::HeaderMap;
use reqwest::{Method, RequestBuilder};
use serde_json::Value;

use super::{PATIENCE, eventually, list, text};

#[derive(Clone)]
pub struct Client {
    /// Like `http://127.0.0.1:41234`.
    pub url: String,
    headers: HeaderMap,
    http: reqwest::Client,
}

pub struct Answer {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Answer {
    pub async fn to(request: RequestBuilder) -> Self {
        Self::try_to(request).await.unwrap()
    }

    pub async fn try_to(request: RequestBuilder) -> reqwest::Result<Self> {
        let response = request.send().await?;
        let (status, headers) = (response.status().as_u16(), response.headers().clone());
        Ok(Self { status, headers, body: response.bytes().await?.into() })
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).unwrap_or_else(|| panic!("no header {name}")).to_str().unwrap()
    }

    /// The JSON body of an answer that must have `status`.
    #[track_caller]
    pub fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text());
        serde_json::from_slice(&self.body).unwrap()
    }

    /// The `code` of a problem document that must have `status`.
    #[track_caller]
    pub fn problem(&self, status: u16) -> String {
        let problem = self.json(status);
        assert_eq!(self.header("content-type"), "application/problem+json");
        text(&problem["code"]).to_owned()
    }
}

impl Client {
    pub fn new(url: &str) -> Self {
        #[expect(deprecated, reason = "the client needs some provider, though it speaks no TLS")]
        rustls::crypto::ring::default_provider().install_default().ok();
        let http = reqwest::Client::builder().no_proxy().tls_certs_only([]).timeout(PATIENCE).build().unwrap();
        Self { url: url.to_owned(), headers: HeaderMap::new(), http }
    }

    pub fn with_header(&self, name: &'static str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.insert(name, value.parse().unwrap());
        client
    }

    pub fn with_key(&self, key: &str) -> Self {
        self.with_header("authorization", &format!("Bearer {key}"))
    }

    pub fn request(&self, method: Method, path: &str) -> RequestBuilder {
        self.http.request(method, format!("{}{path}", self.url)).headers(self.headers.clone())
    }

    pub async fn get(&self, path: &str) -> Answer {
        Answer::to(self.request(Method::GET, path)).await
    }

    pub async fn send(&self, method: Method, path: &str, body: &Value) -> Answer {
        Answer::to(self.request(method, path).json(body)).await
    }

    pub async fn post(&self, path: &str, body: &Value) -> Answer {
        self.send(Method::POST, path, body).await
    }

    /// Gets `/v1/{kind}/{id}`, which must exist.
    pub async fn read(&self, kind: &str, id: &Value) -> Value {
        self.get(&format!("/v1/{kind}/{}", text(id))).await.json(200)
    }

    /// Posts to `/v1/{kind}/{id}/{action}` with no body.
    pub async fn act(&self, kind: &str, id: &Value, action: &str) -> Answer {
        Answer::to(self.request(Method::POST, &format!("/v1/{kind}/{}/{action}", text(id)))).await
    }

    /// The items of all the pages of a list.
    pub async fn all(&self, path: &str) -> Vec<Value> {
        let (mut items, mut cursor) = (Vec::new(), String::new());
        let joint = if path.contains('?') { '&' } else { '?' };
        loop {
            let page = self.get(&format!("{path}{joint}cursor={cursor}")).await.json(200);
            items.extend_from_slice(list(&page["items"]));
            match page["next_cursor"].as_str() {
                Some(next) => cursor = next.to_owned(),
                None => return items,
            }
        }
    }

    /// The value of a metric, whose name comes with its labels.
    pub async fn metric(&self, name: &str) -> Option<f64> {
        self.get("/metrics").await.text().lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok())
    }

    /// Posts an order, and returns its job.
    pub async fn order(&self, order: &Value) -> Value {
        self.post("/v1/orders", order).await.json(202)
    }

    /// The job, once `condition` holds of it.
    pub async fn job_when(&self, job: &Value, what: &str, condition: impl Fn(&Value) -> bool) -> Value {
        eventually(what, async || Some(self.read("jobs", &job["id"]).await).filter(&condition)).await
    }

    /// The job, once it has ended.
    pub async fn ended(&self, job: &Value) -> Value {
        let path = format!("/v1/jobs/{}?wait=20", text(&job["id"]));
        let probe = async || Some(self.get(&path).await.json(200)).filter(|job| !job["finished_at"].is_null());
        eventually("the job ends", probe).await
    }

    /// The plan of a job that must succeed.
    pub async fn plan_of(&self, job: &Value) -> Value {
        let job = self.ended(job).await;
        assert_eq!(job["status"], "succeeded", "{job}");
        self.read("plans", &job["plan_id"]).await
    }

    pub async fn plan(&self, order: &Value) -> Value {
        self.plan_of(&self.order(order).await).await
    }
}
