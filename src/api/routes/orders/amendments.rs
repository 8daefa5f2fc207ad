//! The routes that change an order after it was accepted.

use std::collections::HashMap;

use axum::extract::State;
use axum::http::{HeaderMap, StatusCode};
use axum::{Extension, Json};
use bytes::Bytes;
use serde_json::value::RawValue;
use serde_json::{Value, json};
use uuid::Uuid;

use super::checker::{Checker, Leave};
use super::lines::{LinePath, named_line};
use super::{Confirmation, OrderForm};
use crate::api::Api;
use crate::api::http::body::SmallBody;
use crate::api::http::error::{ApiError, Result};
use crate::api::http::form::{Part, Submission};
use crate::api::http::lanes::Lane;
use crate::api::http::parameters::{Id, IdempotencyKey, Parameters, idempotency};
use crate::api::routes::floor::machines::look_up;
use crate::api::views::{Line, OrderRevision, OrderSummary};
use crate::documents::requests::{self, OrderChange};
use crate::documents::{Accepted, ItemJson, OrderJson, decode};
use crate::messages::{Message, message};
use crate::planning::{Amendment, FaultCode, Order};
use crate::secrets;
use crate::store::{Author, Draft, StoreError};

/// Change an order's reference, customer, date, priority or machine
///
/// Plates that are planned stay as they are.
#[utoipa::path(patch, path = "/v1/orders/{id}", tag = "orders", params(Id), request_body = OrderChange, responses(
    (status = 200, description = "The order", body = OrderSummary), (status = 409),
))]
pub(crate) async fn change_order(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
    SmallBody(body): SmallBody,
) -> Result<Json<OrderSummary>> {
    let OrderChange { reference, customer, due, priority, machine } = requests::order_change(&body)?;
    let mut draft = api.store.draft(id).await?;
    let (earlier, order) = (draft.order.clone(), &mut draft.order);
    order.reference = reference.unwrap_or(order.reference.take());
    order.terms.customer = customer.unwrap_or(order.terms.customer.take());
    order.terms.due = due.unwrap_or(order.terms.due);
    order.priority = priority.unwrap_or(order.priority);
    if let Some(machine) = machine {
        (order.stored_machine, order.machine, order.machines) = (machine, None, Vec::new());
        order.items.iter_mut().for_each(|item| item.station.machine = None);
        order.rules.clear();
        look_up(&api.store, order).await?;
    }
    api.store.change_order(draft, &earlier, &author).await?;
    Ok(Json(api.store.order_summary(id).await?.into()))
}

/// Add a line to an order
///
/// The body is one item, or a form with one drawing. The parts wait.
#[utoipa::path(post, path = "/v1/orders/{id}/lines", tag = "orders", params(Id, IdempotencyKey, Confirmation),
    request_body(content((ItemJson = "application/json"), (OrderForm = "multipart/form-data"))),
    responses((status = 201, description = "The line", body = Line), (status = 409)))]
pub(crate) async fn add_line(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
    Parameters(query): Parameters<Confirmation>,
    headers: HeaderMap,
    body: Submission,
) -> Result<(StatusCode, Json<Line>)> {
    let idempotency = idempotency(&headers, secrets::digest(&[&id.as_bytes()[..], &body.digest()].concat()))?;
    let new = read_one_item(&api, body, &[], query.confirm).await?;
    let item_id = new.items[0].id.clone();
    if api.store.made_earlier(idempotency.as_ref()).await?.is_none() {
        let (draft, amendment) = amended(&api, id, &new, false).await?;
        if amendment.added.is_empty() {
            return Err(ApiError::new(StatusCode::CONFLICT, "line_exists", message!(line_exists, item_id)));
        }
        api.store.amend_order(draft, &amendment, idempotency.as_ref(), &author).await?;
    }
    Ok((StatusCode::CREATED, Json(line(&api, id, &item_id).await?)))
}

/// Replace a line's item
///
/// For a revised drawing. 409 `parts_planned`, with `layout_ids`, while planned plates hold the old shape. Old parts that are
/// cut count towards the quantity. A quantity that is left out stays.
#[utoipa::path(put, path = "/v1/orders/{id}/lines/{item_id}", tag = "orders",
    params(("id" = Uuid, Path), ("item_id" = String, Path, example = "gusset"), Confirmation),
    request_body(content((ItemJson = "application/json"), (OrderForm = "multipart/form-data"))),
    responses((status = 200, description = "The line", body = Line), (status = 409)))]
pub(crate) async fn replace_line(
    State(api): State<Api>,
    path: LinePath,
    author: Extension<Author>,
    Parameters(query): Parameters<Confirmation>,
    body: Submission,
) -> Result<Json<Line>> {
    let (id, item_id) = named_line(path)?;
    let known = api
        .store
        .lines(id)
        .await?
        .into_iter()
        .find(|line| line.item_id == item_id)
        .ok_or(StoreError::NotFound("line"))?;
    let defaults = [("id", json!(item_id)), ("quantity", known.ordered.max(1).into())];
    let mut new = read_one_item(&api, body, &defaults, query.confirm).await?;
    new.items[0].id = item_id.clone();

    let (draft, amendment) = amended(&api, id, &new, false).await?;
    api.store.amend_order(draft, &amendment, None, &author).await?;
    Ok(Json(line(&api, id, &item_id).await?))
}

/// Revise an order
///
/// The body is a whole new set of items or files, as for posting an order. Only its items count. They are compared with the
/// lines by their ids, and applied with `confirm`: all of them, or none if a planned plate stands in the way.
#[utoipa::path(post, path = "/v1/orders/{id}/revise", tag = "orders", params(Id, Confirmation),
    request_body(content((OrderJson = "application/json"), (OrderForm = "multipart/form-data"))),
    responses((status = 200, description = "The lines that differ", body = OrderRevision), (status = 409)))]
pub(crate) async fn revise_order(
    State(api): State<Api>,
    Id(id): Id,
    author: Extension<Author>,
    Parameters(query): Parameters<Confirmation>,
    body: Submission,
) -> Result<Json<OrderRevision>> {
    let Accepted { order: new, is_confirmed, .. } = read_items(&api, body, query.confirm).await?;
    let applies = query.confirm || is_confirmed;

    let (draft, amendment) = amended(&api, id, &new, true).await?;
    let differences = match applies {
        true => api.store.amend_order(draft, &amendment, None, &author).await?,
        false => api.store.differences(id, &amendment).await?,
    };
    Ok(Json(OrderRevision::of(differences, applies)))
}

async fn line(api: &Api, id: Uuid, item_id: &str) -> Result<Line> {
    let line = api.store.lines(id).await?.into_iter().find(|line| line.item_id == item_id);
    Ok(line.ok_or(StoreError::NotFound("line"))?.into())
}

/// The order with the items of `new`, within this server's limits.
async fn amended(api: &Api, id: Uuid, new: &Order, is_whole: bool) -> Result<(Draft, Amendment)> {
    let mut draft = api.store.draft(id).await?;
    let amendment = draft.order.amend(new, is_whole);
    let (limits, copies) = (api.settings.limits, draft.order.copies());
    if draft.order.items.len() > limits.item_types {
        return Err(ApiError::fault(
            FaultCode::TooMany,
            "",
            message!(order_too_many_drawn_items, limit = limits.item_types),
        ));
    }
    if copies > limits.copies {
        return Err(ApiError::fault(
            FaultCode::TooMany,
            "",
            message!(api_too_many_copies, copies, limit = limits.copies),
        ));
    }
    Ok((draft, amendment))
}

/// Reads the items as those of an order for the pool, which needs no plates.
async fn read_items(api: &Api, body: Submission, is_confirmed: bool) -> Result<Accepted> {
    let checker = Checker::new(api, Leave { to_doubt: is_confirmed, to_repeat: true, to_touch: false }).await?;
    let body = with_fields(body, &[("pool", true.into())]);
    let accepted = api.stoppable_work(Lane::Intake, move |stop| checker.accept(body, stop)).await?;

    let first = &accepted.order.items[0].owner.reference;
    if accepted.order.items.iter().any(|item| item.owner.reference != *first) {
        return Err(ApiError::fault(FaultCode::SeveralOrders, "/items", message!(revision_of_several_orders)));
    }
    Ok(accepted)
}

/// An order of the one item that `body` is. `defaults` stand in for the fields that it lacks.
async fn read_one_item(api: &Api, body: Submission, defaults: &[(&str, Value)], is_confirmed: bool) -> Result<Order> {
    let body = match with_fields(body, defaults) {
        Submission::Document(item) => {
            let item = decode(&item).map_err(|fault| ApiError::malformed(fault.code, fault.detail))?;
            serde_json::from_str::<&RawValue>(&item)
                .map_err(|error| ApiError::malformed(FaultCode::Syntax, Message::verbatim(error)))?;
            Submission::Document(format!(r#"{{"items": [{item}]}}"#).into())
        }
        form => form,
    };
    let order = read_items(api, body, is_confirmed).await.map_err(|error| error.within("/items/0"))?.order;
    if order.items.len() > 1 {
        return Err(ApiError::fault(
            FaultCode::SeveralShapes,
            "",
            message!(line_is_one_part, count = order.items.len()),
        ));
    }
    Ok(order)
}

/// Adds the fields or settings that the body lacks. A body that is no JSON object stays, and its reader says why.
fn with_fields(body: Submission, fields: &[(&str, Value)]) -> Submission {
    match body {
        Submission::Form(mut parts) => {
            // A drawing's item is named after its file.
            for (name, value) in fields.iter().filter(|(name, _)| *name != "id") {
                if !parts.iter().any(|part| part.field == *name) {
                    parts.push(Part { field: (*name).into(), file_name: None, bytes: value.to_string().into() });
                }
            }
            Submission::Form(parts)
        }
        Submission::Document(json) => Submission::Document(with_members(&json, fields).unwrap_or(json)),
    }
}

fn with_members(json: &[u8], fields: &[(&str, Value)]) -> Option<Bytes> {
    let text = decode(json).ok()?;
    let known: HashMap<String, &RawValue> = serde_json::from_str(&text).ok()?;
    let lacking = fields.iter().filter(|(name, _)| !known.contains_key(*name));
    let added: String = lacking.map(|(name, value)| format!(r#""{name}": {value}, "#)).collect();
    let members = text.trim_start().strip_prefix('{').filter(|_| !known.is_empty())?;
    Some(format!("{{{added}{members}").into())
}
