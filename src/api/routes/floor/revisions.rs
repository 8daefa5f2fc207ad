//! The routes that change a planned plate: its parts, its machine or its piece of steel.

use std::sync::Arc;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use axum::{Extension, Json};
use bytes::Bytes;
use uuid::Uuid;

use super::layouts::answer;
use super::machines::{self, MachineId, machine_id};
use crate::api::Api;
use crate::api::http::body::{SmallBody, Upload};
use crate::api::http::error::{ApiError, FaultEntry, Result};
use crate::api::http::lanes::Lane;
use crate::api::http::parameters::{Id, IdempotencyKey, idempotency};
use crate::api::http::tagged::Tagged;
use crate::api::views::{
    Judgement, LayoutOfPlan, MovedPlate, MovedPlates, Page, RefusedPlate, RevisionBounds, WaitingPart,
};
use crate::cutting::Machine;
use crate::documents::requests::{self, MachineMove, RevisionJson};
use crate::messages::{Reader, message};
use crate::planning::{Fault, FaultCode, Order, Revision, TopUp, Wish, WishedPlacement};
use crate::secrets;
use crate::store::{self, Author, Piece, Store, StoreError};

/// A planned layout, and what a request wants of it.
struct Proposal {
    revision: Revision,
    wish: Wish,
    /// The other piece that it is to lie on.
    piece: Option<Piece>,
}

/// Refuses a job that names a plate which cannot be topped up.
pub(crate) async fn check_top_up(store: &Store, order: &Order) -> Result<()> {
    let TopUp::Only(ids) = &order.terms.top_up else { return Ok(()) };
    for (index, &id) in ids.iter().enumerate() {
        store.check_changeable(id).await.map_err(|error| match error {
            StoreError::NotFound(_) => {
                ApiError::fault(FaultCode::UnknownValue, &format!("/top_up/{index}"), error.message())
            }
            error => error.into(),
        })?;
    }
    Ok(())
}

/// Revise a planned plate
///
/// A successor is stored in a plan of its own, and this layout is discarded. 409 `layout_started`, `layout_cut` or
/// `layout_replaced` if it is too late.
#[utoipa::path(post, path = "/v1/layouts/{id}/revise", tag = "plans", params(Id, IdempotencyKey), request_body = RevisionJson,
    responses((status = 201, description = "The successor", body = LayoutOfPlan, headers(("Location" = String))), (status = 409)))]
pub(crate) async fn revise_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    author: Extension<Author>,
    headers: HeaderMap,
    Upload(body): Upload,
) -> Result<Response> {
    let idempotency = idempotency(&headers, secrets::digest(&[id.as_bytes(), &body[..]].concat()))?;
    let new_id = match api.store.made_earlier(idempotency.as_ref()).await? {
        Some(earlier) => earlier[0],
        None => {
            let Proposal { revision, wish, piece } = proposal(&api, id, body).await?;
            let successor = api.work(Lane::Intake, move || revision.judge(wish)).await.map_err(ApiError::invalid)?;
            api.store.revise_layout(id, (successor, piece), idempotency.as_ref(), &author).await?
        }
    };
    let location = [(header::LOCATION, format!("/v1/layouts/{new_id}"))];
    Ok((StatusCode::CREATED, location, answer(&api, new_id, reader, false).await?).into_response())
}

/// Check a revision
///
/// The same checks as for revising. Nothing is stored.
#[utoipa::path(post, path = "/v1/layouts/{id}/check", tag = "plans", params(Id), request_body = RevisionJson,
    responses((status = 200, description = "Its faults, or its figures", body = Judgement), (status = 409)))]
pub(crate) async fn check_layout(
    State(api): State<Api>,
    Id(id): Id,
    reader: Reader,
    Upload(body): Upload,
) -> Result<Response> {
    let Proposal { revision, wish, .. } = proposal(&api, id, body).await?;
    let bounds = revision.bounds(&wish).map(|(plate, rules)| RevisionBounds::of(&plate, rules));
    let judgement = match api.work(Lane::Intake, move || revision.judge(wish)).await {
        Ok(successor) => Judgement::sound(&successor.layout),
        Err(faults) => Judgement::faulty(FaultEntry::all(&faults, reader), bounds),
    };
    Tagged::large(judgement, reader).await
}

/// List the waiting parts that may be added to a plate
#[utoipa::path(get, path = "/v1/layouts/{id}/candidates", tag = "plans", params(Id),
    responses((status = 200, description = "The most urgent first, on one page", body = Page<WaitingPart>), (status = 409)))]
pub(crate) async fn list_candidates(State(api): State<Api>, Id(id): Id, reader: Reader) -> Result<Response> {
    let revision = api.store.revision(id, None).await?;
    let parts: Page<WaitingPart> = Page::whole(revision.welcome_lines().filter_map(WaitingPart::of).collect());
    Tagged::large(parts, reader).await
}

/// Move a machine's planned plates to another
///
/// Each is revised for that machine. One that fails its kerf, its pierces or its bed is discarded, and its parts wait again.
/// Started plates stay.
#[utoipa::path(post, path = "/v1/machines/{id}/move", tag = "plans", params(("id" = String, Path, example = "plasma-1")),
    request_body = MachineMove, responses((status = 200, description = "What became of each", body = MovedPlates)))]
pub(crate) async fn move_plates(
    State(api): State<Api>,
    id: MachineId,
    reader: Reader,
    author: Extension<Author>,
    SmallBody(body): SmallBody,
) -> Result<Json<MovedPlates>> {
    let (from, MachineMove { to }) = (machine_id(id)?, requests::machine_move(&body)?);
    let planned = api.store.planned_for(&from).await?;
    if planned.is_empty() {
        api.store.machine(&from).await?.ok_or(StoreError::NotFound("machine"))?;
    }
    if from == to {
        return Err(ApiError::fault(FaultCode::Contradiction, "/to", message!(move_to_itself)));
    }

    let (machine, mut outcome) = (in_service(&api, &to, "/to").await?, MovedPlates::default());
    for id in planned {
        match move_plate(&api, id, machine.clone(), &author).await {
            Ok(Ok(to)) => outcome.moved.push(MovedPlate { from: id, to }),
            Ok(Err(faults)) => outcome.discarded.push(RefusedPlate { id, errors: FaultEntry::all(&faults, reader) }),
            Err(StoreError::Conflict { code: "layout_started", .. }) => outcome.started.push(id),
            // Someone has cut it or changed it meanwhile.
            Err(StoreError::Conflict { .. }) => {}
            Err(error) => return Err(error.into()),
        }
    }
    Ok(Json(outcome))
}

/// Gives its successor, or the faults for which it was discarded.
async fn move_plate(
    api: &Api,
    id: Uuid,
    machine: Arc<Machine>,
    author: &Author,
) -> store::Result<std::result::Result<Uuid, Vec<Fault>>> {
    let revision = api.store.revision(id, Some(Vec::new())).await?;
    match api.work(Lane::Intake, move || revision.judge(Wish { machine: Some(machine), ..Wish::default() })).await {
        Ok(successor) => api.store.revise_layout(id, (successor, None), None, author).await.map(Ok),
        Err(faults) => api.store.discard_layout(id, author).await.map(|()| Err(faults)),
    }
}

async fn proposal(api: &Api, id: Uuid, body: Bytes) -> Result<Proposal> {
    let limits = api.settings.limits;
    let request = api.work(Lane::for_document(&body), move || requests::revision(&body, limits)).await?;
    let placements: Option<Vec<WishedPlacement>> =
        request.placements.map(|all| all.into_iter().map(Into::into).collect());
    let order_ids = placements.iter().flatten().filter_map(|placed| placed.order_id).collect();
    let revision = api.store.revision(id, Some(order_ids)).await?;

    let mut wish = Wish { placements, ..Wish::default() };
    if let Some(machine) = &request.machine {
        wish.machine = Some(in_service(api, machine, "/machine").await?);
    }
    let mut piece = None;
    if let Some(stock_id) = request.stock_id.filter(|&stock_id| Some(stock_id) != revision.stock_id) {
        let other = piece.insert(api.store.piece_to_plan_on(stock_id).await?);
        wish.plate = Some(other.plate(revision.layout.plate.density));
    }
    Ok(Proposal { revision, wish, piece })
}

async fn in_service(api: &Api, id: &str, pointer: &str) -> Result<Arc<Machine>> {
    let machine = machines::stored(&api.store, id, pointer).await?;
    if machine.out_of_service { Err(machines::out_of_service(&machine, pointer)) } else { Ok(Arc::new(machine)) }
}
