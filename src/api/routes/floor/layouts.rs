//! The routes of the floor: the plates to cut, and what it reports of each.

use axum::extract::State;
use axum::response::Response;
use axum::{Extension, Json};
use chrono::TimeDelta;
use uuid::Uuid;

use crate::api::Api;
use crate::api::http::body::SmallBody;
use crate::api::http::error::{ApiError, Result};
use crate::api::http::parameters::{Id, Listed, Paging};
use crate::api::http::tagged::Tagged;
use crate::api::views::{LayoutFilter, LayoutOfPlan, LayoutSummary, Page};
use crate::documents::requests::{self, CutCorrection, CutReport};
use crate::messages::{Reader, message};
use crate::planning::FaultCode;
use crate::store::{self, Author, Claimed, Record};

/// A cut may be planned and reported after it was made. One that is older than its plan by this has a mistyped date.
const OLDEST_CUT: TimeDelta = TimeDelta::days(62);

/// List plates to cut, or that are cut
#[utoipa::path(get, path = "/v1/layouts", tag = "plans", params(LayoutFilter, Paging), responses(
    (status = 200, description = "Newest first", body = Page<LayoutSummary>),
))]
pub(crate) async fn list_layouts(
    State(api): State<Api>,
    Listed(filter, page): Listed<LayoutFilter>,
) -> Result<Json<Page<LayoutSummary>>> {
    let period = api.period(filter.from, filter.to).await?;
    Ok(Json(Page::of(api.store.layouts(filter.within(period), &page).await?)))
}

/// Get a layout
#[utoipa::path(get, path = "/v1/layouts/{id}", tag = "plans", params(Id), responses(
    (status = 200, description = "The layout", body = LayoutOfPlan), (status = 304, description = "Unchanged"),
))]
pub(crate) async fn get_layout(State(api): State<Api>, Id(id): Id, reader: Reader) -> Result<Response> {
    answer(&api, id, reader, false).await
}

/// Note that a plate is on the table
///
/// From then on it cannot be topped up, revised or discarded: 409 `layout_started`.
#[utoipa::path(post, path = "/v1/layouts/{id}/start", tag = "plans", params(Id), responses(
    (status = 200, description = "The layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn start_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
) -> Result<Response> {
    note_start(&api, id, true, reader, &author).await
}

/// Note that a plate came off the table untouched
///
/// It can be topped up and revised again.
#[utoipa::path(post, path = "/v1/layouts/{id}/unstart", tag = "plans", params(Id), responses(
    (status = 200, description = "The layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn unstart_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
) -> Result<Response> {
    note_start(&api, id, false, reader, &author).await
}

async fn note_start(api: &Api, id: Uuid, is_started: bool, reader: Reader, author: &Author) -> Result<Response> {
    api.store.start_layout(id, is_started, author).await?;
    answer(api, id, reader, false).await
}

/// Report a layout cut
///
/// The piece that it lay on is consumed, and the leftovers become available, with its heat number. A repeat answers with
/// `already_cut`, and may only add a heat number that was missing, and rejects.
#[utoipa::path(post, path = "/v1/layouts/{id}/cut", tag = "plans", params(Id),
    request_body = Option<CutReport>, responses(
    (status = 200, description = "The cut layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn cut_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
    SmallBody(body): SmallBody,
) -> Result<Response> {
    let layout = api.store.layout_summary(id).await?;
    let report = requests::cut_report(&body, layout.parts as usize)?;
    if report.cut_at.is_some_and(|at| at < layout.created_at - OLDEST_CUT) {
        return Err(ApiError::fault(FaultCode::BelowMinimum, "/cut_at", message!(cut_too_long_ago)));
    }
    let CutReport { heat_number, rejected, not_cut, cut_at, stock_id, confirm } = report;
    let report = store::CutReport {
        steel: Claimed { stock_id, heat_number, is_confirmed: confirm == Some(true) },
        rejected,
        not_cut,
        cut_at,
    };
    let already_cut = api.store.cut_layout(id, report, &author).await?;
    answer(&api, id, reader, already_cut).await
}

/// Correct a cut's plate, heat or rejects
#[utoipa::path(patch, path = "/v1/layouts/{id}", tag = "plans", params(Id), request_body = CutCorrection, responses(
    (status = 200, description = "The layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn correct_cut(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
    SmallBody(body): SmallBody,
) -> Result<Response> {
    let correction = requests::cut_correction(&body, api.store.layout_summary(id).await?.parts as usize)?;
    let correction = store::CutCorrection {
        heat_number: correction.heat_number,
        certificate: correction.certificate,
        stock_id: correction.stock_id,
        rejected: correction.rejected.map(Option::unwrap_or_default),
        is_confirmed: correction.confirm == Some(true),
    };
    api.store.correct_cut(id, correction, &author).await?;
    answer(&api, id, reader, false).await
}

/// Take back a cut that was reported by mistake
///
/// If its leftovers are in use, or its rejects have been nested again, it is a 409 whose `layout_ids` are those plates.
#[utoipa::path(post, path = "/v1/layouts/{id}/uncut", tag = "plans", params(Id), responses(
    (status = 200, description = "The planned layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn uncut_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
) -> Result<Response> {
    api.store.uncut_layout(id, &author).await?;
    answer(&api, id, reader, false).await
}

/// Give up one uncut plate
///
/// Its steel is freed, and its parts wait again.
#[utoipa::path(post, path = "/v1/layouts/{id}/discard", tag = "plans", params(Id), responses(
    (status = 200, description = "The discarded layout", body = LayoutOfPlan), (status = 409),
))]
pub(crate) async fn discard_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
) -> Result<Response> {
    api.store.discard_layout(id, &author).await?;
    answer(&api, id, reader, false).await
}

pub(super) async fn answer(api: &Api, id: Uuid, reader: Reader, already_cut: bool) -> Result<Response> {
    let (size, store) = (api.store.size(Record::Layout(id)).await?, api.store.clone());
    let answer = async move { Tagged::large(LayoutOfPlan::of(store.layout(id).await?, already_cut), reader).await };
    api.memory.answer(size.own, answer).await
}
