//! The routes of orders.

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::{Extension, Json};
use utoipa::ToSchema;

use super::Api;
use super::checker::Checker;
use super::error::Result;
use super::form::Submission;
use super::lanes::Lane;
use super::openapi::Binary;
use super::parameters::{Id, IdempotencyKey, idempotency};
use super::tagged::Tagged;
use super::views::Job;
use crate::formats::json::{OrderJson, ValidationJson};
use crate::store::{Author, Intake, Record};

/// An order as files: a JSON order or a cut list with the drawings that it names, or drawings alone. Any further part
/// with no file name is a setting, such as `kerf`, `gap`, `margin`, `quantity`, `units` or `time_limit_s`.
#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes what `Bundle` reads")]
pub(super) struct OrderForm {
    /// An order in JSON.
    #[schema(format = Binary, nullable = false)]
    order: Option<String>,
    /// A CSV or XLSX file, a row for each item.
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
}

/// Post an order
///
/// Once it is answered 202, the order is durable.
#[utoipa::path(post, path = "/v1/orders", tag = "orders", params(IdempotencyKey), 
    request_body(content((OrderJson = "application/json"), (OrderForm = "multipart/form-data"))), responses(
    (status = 202, description = "Its job", body = Job, headers(("Location" = String, description = "The job's path"))),
    (status = 429),
))]
pub(super) async fn post_order(
    State(api): State<Api>,
    author: Extension<Author>,
    headers: HeaderMap,
    body: Submission,
) -> Result<Response> {
    let (digest, body) = api.work(Lane::Brief, move || (body.digest(), body)).await;
    let idempotency = idempotency(&headers, digest)?;
    // A repeat is answered before it is checked, because the catalogue or the limits may have changed since.
    let job = match api.store.earlier_job(idempotency.as_ref()).await? {
        Some(job) => job,
        None => {
            let intake = Intake {
                author: &author,
                idempotency: idempotency.as_ref(),
                webhook_urls: &api.settings.webhook_urls,
                most_queued_jobs: api.settings.most_queued_jobs,
            };
            let lane = match &body {
                Submission::Document(json) => Lane::for_document(json),
                Submission::Form(_) => Lane::Intake,
            };
            let checker = Checker::new(&api).await?;
            let accepted = api.stoppable_work(lane, move |stop| checker.accept(body, stop)).await?;
            api.store.accept(accepted.order, intake).await?
        }
    };
    let location = [(header::LOCATION, format!("/v1/jobs/{}", job.id))];
    Ok((StatusCode::ACCEPTED, location, Json(Job::from(job))).into_response())
}

/// Check an order
///
/// The same checks as for posting it. Nothing is stored.
#[utoipa::path(post, path = "/v1/orders/validate", tag = "orders", 
    request_body(content((OrderJson = "application/json"), (OrderForm = "multipart/form-data"))), responses(
    (status = 200, description = "Its subproblems and warnings", body = ValidationJson),
))]
pub(super) async fn validate_order(State(api): State<Api>, body: Submission) -> Result<Json<ValidationJson>> {
    let checker = Checker::new(&api).await?;
    Ok(Json(api.stoppable_work(Lane::Advice, move |stop| checker.validate(body, stop)).await?))
}

/// Get an order as it was accepted
///
/// Drawings have become outlines, and plates from the catalogue are listed. It can be posted again as it is.
#[utoipa::path(get, path = "/v1/orders/{id}", tag = "orders", params(Id), responses(
    (status = 200, description = "The order", body = OrderJson), (status = 304, description = "Unchanged"),
))]
pub(super) async fn get_order(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let (size, store) = (api.store.size(Record::Order(id)).await?, api.store.clone());
    api.memory.answer(size.own, async move { Tagged::large(store.order_json(id).await?, &headers).await }).await
}
