//! The routes of the leftover stock, and of the log of changes.

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::{Extension, Json};
use serde::{Deserialize, Deserializer};
use utoipa::ToSchema;

use super::Api;
use super::body::{Fields, TextFields, Upload};
use super::error::Result;
use super::lanes::Lane;
use super::parameters::{Id, IdempotencyKey, Listed, Paging, idempotency};
use super::tagged::Tagged;
use super::views::{Change, ChangeFilter, Leftover, LeftoverFilter, Page};
use crate::formats::json::{RingJson, check_leftover};
use crate::secrets;
use crate::store::{Author, Correction};

/// A leftover that the shop has on hand. Its shape is `width` and `height`, or `outline`.
#[derive(ToSchema)]
#[schema(examples(json!({
    "thickness": 12.5, "material": "A36", "heat_number": "H-88213", "location": "rack 4",
    "outline": [[0, 0], [1200, 0], [1200, 400], [400, 400], [400, 1000], [0, 1000]]
})))]
#[expect(dead_code, reason = "it describes what `check_leftover` reads")]
pub(super) struct NewLeftover {
    thickness: f64,
    material: Option<String>,
    width: Option<f64>,
    height: Option<f64>,
    outline: Option<RingJson>,
    /// Areas that cannot be used.
    holes: Option<Vec<RingJson>>,
    /// kg/m³.
    density: Option<f64>,
    heat_number: Option<String>,
    location: Option<String>,
}

/// A field that is left out stays, and null clears it.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({"location": "rack 4"})))]
pub(super) struct LeftoverCorrection {
    #[serde(default, deserialize_with = "present")]
    #[schema(value_type = Option<String>, max_length = 200)]
    location: Option<Option<String>>,
    /// Also corrected on the leftovers that were cut from this one.
    #[serde(default, deserialize_with = "present")]
    #[schema(value_type = Option<String>, max_length = 200)]
    heat_number: Option<Option<String>>,
}

impl TextFields for LeftoverCorrection {
    const NAMES: &[&str] = &["location", "heat_number"];
}

fn present<'de, D: Deserializer<'de>>(field: D) -> std::result::Result<Option<Option<String>>, D::Error> {
    Option::deserialize(field).map(Some)
}

/// List leftovers
#[utoipa::path(get, path = "/v1/leftovers", tag = "stock", params(LeftoverFilter, Paging), responses(
    (status = 200, description = "Newest first", body = Page<Leftover>), (status = 304, description = "Unchanged"),
))]
pub(super) async fn list_leftovers(
    State(api): State<Api>,
    Listed(filter, page): Listed<LeftoverFilter>,
    headers: HeaderMap,
) -> Result<Response> {
    Tagged::large(Page::<Leftover>::of(api.store.leftovers(filter.into(), &page).await?), &headers).await
}

/// Get a leftover
#[utoipa::path(get, path = "/v1/leftovers/{id}", tag = "stock", params(Id), responses(
    (status = 200, description = "The leftover", body = Leftover),
))]
pub(super) async fn get_leftover(State(api): State<Api>, Id(id): Id) -> Result<Json<Leftover>> {
    Ok(Json(api.store.leftover(id).await?.into()))
}

/// Enter a leftover by hand
#[utoipa::path(post, path = "/v1/leftovers", tag = "stock", params(IdempotencyKey),
    request_body = NewLeftover, responses(
    (status = 201, description = "The available leftover", body = Leftover, headers(("Location" = String))),
))]
pub(super) async fn enter_leftover(
    State(api): State<Api>,
    author: Extension<Author>,
    headers: HeaderMap,
    Upload(body): Upload,
) -> Result<Response> {
    let limits = api.settings.limits;
    let (new, digest) =
        api.work(Lane::for_document(&body), move || (check_leftover(&body, limits), secrets::digest(&body))).await;
    let leftover = api.store.enter_leftover(new?, idempotency(&headers, digest)?.as_ref(), &author).await?;
    let location = [(header::LOCATION, format!("/v1/leftovers/{}", leftover.id))];
    Ok((StatusCode::CREATED, location, Json(Leftover::from(leftover))).into_response())
}

/// Correct a leftover's location or heat number
#[utoipa::path(patch, path = "/v1/leftovers/{id}", tag = "stock", params(Id),
    request_body = Option<LeftoverCorrection>, responses(
    (status = 200, description = "The leftover", body = Leftover), (status = 409),
))]
pub(super) async fn correct_leftover(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
    Fields(LeftoverCorrection { location, heat_number }): Fields<LeftoverCorrection>,
) -> Result<Json<Leftover>> {
    Ok(Json(api.store.correct_leftover(id, Correction { location, heat_number }, &author).await?.into()))
}

/// Scrap an available leftover
#[utoipa::path(post, path = "/v1/leftovers/{id}/scrap", tag = "stock", params(Id), responses(
    (status = 200, description = "The scrapped leftover", body = Leftover), (status = 409),
))]
pub(super) async fn scrap_leftover(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
) -> Result<Json<Leftover>> {
    Ok(Json(api.store.scrap_leftover(id, &author).await?.into()))
}

/// Read the log of changes
#[utoipa::path(get, path = "/v1/changes", tag = "stock", params(ChangeFilter, Paging), responses(
    (status = 200, description = "Newest first", body = Page<Change>),
))]
pub(super) async fn list_changes(
    State(api): State<Api>,
    Listed(filter, page): Listed<ChangeFilter>,
) -> Result<Json<Page<Change>>> {
    Ok(Json(Page::of(api.store.changes(filter.into(), &page).await?)))
}
