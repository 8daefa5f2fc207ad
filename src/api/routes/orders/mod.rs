//! The routes of orders.

pub(crate) mod amendments;
mod checker;
mod composing;
pub(crate) mod drawings;
pub(crate) mod lines;
pub(crate) mod parts_list;
pub(crate) mod pool;
mod unserved;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::{Extension, Json};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

use self::checker::{Checker, Leave};
use crate::api::Api;
use crate::api::http::error::Result;
use crate::api::http::form::Submission;
use crate::api::http::lanes::Lane;
use crate::api::http::parameters::{Id, IdempotencyKey, Listed, Paging, Parameters, idempotency};
use crate::api::http::tagged::Tagged;
use crate::api::openapi::Binary;
use crate::api::views::{Job, OrderFilter, OrderSummary, Page};
use crate::documents::{Accepted, OrderJson, ValidationJson};
use crate::messages::Reader;
use crate::store::{self, Author, Idempotency, Intake, Record};

/// An order that went to the pool. If the body held several, it is the first.
#[derive(Serialize, ToSchema)]
struct PooledOrder {
    #[serde(flatten)]
    order: OrderJson,
    /// All that the body held: one for each `order` that its items name.
    orders: Vec<OrderSummary>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub(crate) struct Confirmation {
    /// Takes everything as it was read. The questions then become warnings of the order, the plan and the PDF.
    #[serde(default)]
    confirm: bool,
}

/// An order as files: a JSON order or a cut list with the drawings that it names, or drawings alone. Any further part
/// with no file name is a setting, such as `kerf`, `gap`, `margin`, `quantity`, `units` or `time_limit_s`.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes what `Bundle` reads")]
pub(crate) struct OrderForm {
    /// An order in JSON.
    #[schema(format = Binary, nullable = false)]
    order: Option<String>,
    /// A CSV, XLSX, XLS or ODS file, a row for each item.
    #[schema(format = Binary, nullable = false)]
    cut_list: Option<String>,
    /// A part for each DXF, SVG or NC1 file, or zip of them.
    #[schema(inline, nullable = false)]
    drawing: Option<Vec<Binary>>,
    /// A part for each plate size, which is offered in every thickness and material.
    #[schema(example = json!(["3000x1500"]), nullable = false)]
    plate: Option<Vec<String>>,
    #[schema(nullable = false)]
    reference: Option<String>,
    /// For the items that state none.
    #[schema(nullable = false)]
    thickness: Option<String>,
    /// For the items that state none.
    #[schema(nullable = false)]
    material: Option<String>,
    /// The id of a stored machine.
    #[schema(nullable = false)]
    machine: Option<String>,
    /// `yes` sends the parts to the pool. A cut list with a column for the order then gives one order for each.
    #[schema(nullable = false)]
    pool: Option<String>,
    #[schema(nullable = false)]
    customer: Option<String>,
    #[schema(nullable = false, example = "2026-03-31")]
    due: Option<String>,
    /// `yes` takes everything as it was read, and asks no question.
    #[schema(nullable = false)]
    confirm: Option<String>,
}

/// Post an order
///
/// Once it is answered, the order is durable. With `pool` its parts wait, and no job starts.
#[utoipa::path(post, path = "/v1/orders", tag = "orders", params(IdempotencyKey, Confirmation),
    request_body(content((OrderJson = "application/json"), (OrderForm = "multipart/form-data"))), responses(
    (status = 201, description = "It is in the pool", body = PooledOrder, headers(("Location" = String))),
    (status = 202, description = "Its job", body = Job, headers(("Location" = String, description = "The job's path"))),
    (status = 429),
))]
pub(super) async fn post_order(
    State(api): State<Api>,
    author: Extension<Author>,
    Parameters(query): Parameters<Confirmation>,
    reader: Reader,
    headers: HeaderMap,
    body: Submission,
) -> Result<Response> {
    let (digest, body) = api.work(Lane::Brief, move || (body.digest(), body)).await;
    let idempotency = idempotency(&headers, digest)?;
    // A repeat is answered before it is checked, because the catalogue or the limits may have changed since.
    if let Some(job) = api.store.earlier_job(idempotency.as_ref()).await? {
        return started(job, reader);
    }
    if let Some(ids) = api.store.made_earlier(idempotency.as_ref()).await? {
        return pooled(&api, &ids, reader).await;
    }

    let lane = match &body {
        Submission::Document(json) => Lane::for_document(json),
        Submission::Form(_) => Lane::Intake,
    };
    // A caller that names its requests says by that which of them are repeats.
    let leave = Leave { to_doubt: query.confirm, to_repeat: idempotency.is_some(), to_touch: !reader.is_on_page };
    let checker = Checker::new(&api, leave).await?;
    let Accepted { order, is_confirmed, .. } = api.stoppable_work(lane, move |stop| checker.accept(body, stop)).await?;
    let may_repeat = query.confirm || is_confirmed || idempotency.is_some();

    let intake = api.intake(&author, idempotency.as_ref());
    match order.terms.pool {
        true => {
            pooled(&api, &api.store.accept_to_pool(order.split_by_owner(), may_repeat, &intake).await?, reader).await
        }
        false => started(api.store.accept(order, &intake).await?, reader),
    }
}

impl Api {
    pub(crate) fn intake<'a>(&'a self, author: &'a Author, idempotency: Option<&'a Idempotency>) -> Intake<'a> {
        let (webhook_urls, most_queued_jobs) = (&self.settings.webhook_urls, self.settings.most_queued_jobs);
        Intake { author, idempotency, webhook_urls, most_queued_jobs }
    }
}

pub(crate) fn started(job: store::Job, reader: Reader) -> Result<Response> {
    let location = [(header::LOCATION, format!("/v1/jobs/{}", job.id))];
    Ok((StatusCode::ACCEPTED, location, Tagged::new(&Job::from(job), reader)?).into_response())
}

async fn pooled(api: &Api, ids: &[Uuid], reader: Reader) -> Result<Response> {
    let first = ids.first().copied().unwrap_or_default();
    let orders = api.store.order_summaries(ids).await?.into_iter().map(Into::into).collect();
    let body = PooledOrder { order: api.store.order_document(first).await?, orders };
    let location = [(header::LOCATION, format!("/v1/orders/{first}"))];
    Ok((StatusCode::CREATED, location, Tagged::large(body, reader).await?).into_response())
}

/// List orders
///
/// Batches are not among them.
#[utoipa::path(get, path = "/v1/orders", tag = "orders", params(OrderFilter, Paging), responses(
    (status = 200, description = "Newest first", body = Page<OrderSummary>),
))]
pub(super) async fn list_orders(
    State(api): State<Api>,
    Listed(filter, page): Listed<OrderFilter>,
) -> Result<Json<Page<OrderSummary>>> {
    Ok(Json(Page::of(api.store.orders(filter.into(), &page).await?)))
}

/// Cancel an order
///
/// Nothing more of it is nested, also by the jobs that run. Its plates that are planned stay so, since other orders may
/// share them: `GET /v1/layouts?order_id=…&status=planned` lists them.
#[utoipa::path(post, path = "/v1/orders/{id}/cancel", tag = "orders", params(Id), responses(
    (status = 200, description = "The cancelled order", body = OrderSummary), (status = 409),
))]
pub(super) async fn cancel_order(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
) -> Result<Json<OrderSummary>> {
    api.store.order_summary(id).await?;
    api.store.cancel_order(id, &author).await?.into_iter().for_each(|job_id| api.jobs.changed(job_id));
    Ok(Json(api.store.order_summary(id).await?.into()))
}

/// Check an order
///
/// The same checks as for posting it. Nothing is stored.
#[utoipa::path(post, path = "/v1/orders/validate", tag = "orders", params(Confirmation),
    request_body(content((OrderJson = "application/json"), (OrderForm = "multipart/form-data"))), responses(
    (status = 200, description = "Its subproblems and warnings", body = ValidationJson),
))]
pub(super) async fn validate_order(
    State(api): State<Api>,
    Parameters(query): Parameters<Confirmation>,
    reader: Reader,
    body: Submission,
) -> Result<Response> {
    let leave = Leave { to_doubt: query.confirm, to_repeat: false, to_touch: !reader.is_on_page };
    let checker = Checker::new(&api, leave).await?;
    Tagged::large(api.stoppable_work(Lane::Advice, move |stop| checker.validate(body, stop)).await?, reader).await
}

/// Get an order
///
/// Drawings have become outlines, and plates from the catalogue are listed. It can be posted again as it is. Its
/// lines have the quantities and dates that hold now.
#[utoipa::path(get, path = "/v1/orders/{id}", tag = "orders", params(Id), responses(
    (status = 200, description = "The order", body = OrderJson), (status = 304, description = "Unchanged"),
))]
pub(super) async fn get_order(State(api): State<Api>, Id(id): Id, reader: Reader) -> Result<Response> {
    let (size, store) = (api.store.size(Record::Order(id)).await?, api.store.clone());
    api.memory.answer(size.own, async move { Tagged::large(store.order_document(id).await?, reader).await }).await
}
