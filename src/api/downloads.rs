//! The routes that give a plan or a layout as a file.

use axum::extract::State;
use axum::http::{HeaderMap, HeaderValue, header, uri::Authority};
use axum::response::{IntoResponse, Response};
use uuid::Uuid;

use super::Api;
use super::access::text;
use super::error::Result;
use super::lanes::Lane;
use super::openapi::Binary;
use super::parameters::Id;
use crate::formats::exports::{ExportError, drawings_zip, layout_dxf, layout_svg, report_pdf, traced_parts_csv};
use crate::planning::{Layout, Order, Plan};
use crate::store::Record;

/// Opened on its own, a picture can load and run nothing.
const PICTURE_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
/// Client generators know no other type of file, so each download that is not text is offered as this one too.
const PLAIN_BYTES: &str = "application/octet-stream";

pub(super) const CSV: &str = "text/csv; charset=utf-8";

/// Draw a layout
#[utoipa::path(get, path = "/v1/layouts/{id}/drawing.svg", tag = "plans", params(Id), responses(
    (status = 200, description = "The plate, its labelled parts and its leftovers",
        content((Binary = "image/svg+xml"), (Binary = "application/octet-stream"))),
))]
pub(super) async fn get_layout_svg(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let kind = kind_for(&headers, "image/svg+xml");
    draw_layout(&api, id, move |order, layout, _| {
        let headers = [(header::CONTENT_TYPE, kind), (header::CONTENT_SECURITY_POLICY, PICTURE_POLICY)];
        Ok((headers, layout_svg(order, layout)).into_response())
    })
    .await
}

/// Download a layout for CAM
#[utoipa::path(get, path = "/v1/layouts/{id}/drawing.dxf", tag = "plans", params(Id), responses(
    (status = 200, description = "Closed contours with true arcs, in millimetres",
        content((Binary = "image/vnd.dxf"), (Binary = "application/octet-stream"))),
    (status = 409),
))]
pub(super) async fn get_layout_dxf(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let kind = kind_for(&headers, "image/vnd.dxf");
    draw_layout(&api, id, move |order, layout, stem| {
        Ok(file(kind, format!("attachment; filename=\"{stem}.dxf\""), layout_dxf(order, layout)?))
    })
    .await
}

/// Download a plan for CAM
#[utoipa::path(get, path = "/v1/plans/{id}/drawings.zip", tag = "plans", params(Id), responses(
    (status = 200, description = "One DXF for each pattern",
        content((Binary = "application/zip"), (Binary = "application/octet-stream"))),
    (status = 409),
))]
pub(super) async fn get_plan_drawings(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let kind = kind_for(&headers, "application/zip");
    export_plan(&api, id, move |order, plan, stem| {
        Ok(file(kind, format!("attachment; filename=\"{stem}-drawings.zip\""), drawings_zip(order, plan)?))
    })
    .await
}

/// Download a plan for the ERP
#[utoipa::path(get, path = "/v1/plans/{id}/parts.csv", tag = "plans", params(Id), responses(
    (status = 200, description = "The parts by plate", body = String, content_type = "text/csv"),
))]
pub(super) async fn get_plan_parts(State(api): State<Api>, Id(id): Id) -> Result<Response> {
    export_plan(&api, id, |order, plan, stem| {
        let disposition = format!("attachment; filename=\"{stem}-parts.csv\"");
        Ok(file(CSV, disposition, traced_parts_csv(order, plan)?))
    })
    .await
}

/// Download a plan for the floor
#[utoipa::path(get, path = "/v1/plans/{id}/report.pdf", tag = "plans", params(Id), responses(
    (status = 200, description = "A summary, then a page for each pattern",
        content((Binary = "application/pdf"), (Binary = "application/octet-stream"))),
))]
pub(super) async fn get_plan_report(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let host = text(&headers, header::HOST).and_then(|host| host.parse::<Authority>().ok());
    let public = api.settings.public_url.as_ref().map(|url| url.as_str().trim_end_matches('/').to_owned());
    let address = public.or(host.filter(|host| host.as_str().len() < 300).map(|host| format!("http://{host}")));
    let kind = kind_for(&headers, "application/pdf");
    export_plan(&api, id, move |order, plan, stem| {
        Ok(file(kind, format!("inline; filename=\"{stem}.pdf\""), report_pdf(order, plan, address.as_deref())?))
    })
    .await
}

/// Makes the answer from an order, its plan or layout, and the stem of a name for the file.
trait Export<T>: FnOnce(&Order, &T, &str) -> std::result::Result<Response, ExportError> + Send + 'static {}

impl<T, F: FnOnce(&Order, &T, &str) -> std::result::Result<Response, ExportError> + Send + 'static> Export<T> for F {}

// Both take their turn before their memory. Whoever holds memory then never waits for a turn, so none waits for ever.

async fn draw_layout(api: &Api, id: Uuid, draw: impl Export<Layout>) -> Result<Response> {
    let turn = api.lanes.enter(Lane::LayoutFiles).await;
    let (size, store, working) = (api.store.size(Record::Layout(id)).await?, api.store.clone(), turn.clone());
    let answer = async move {
        let stored = store.layout(id).await?;
        let order = store.order(stored.summary.order_id).await?;
        let stem = format!(
            "{}-plate-{}",
            file_stem(order.reference.as_deref(), "plan", stored.summary.plan_id),
            stored.summary.number
        );
        Ok(working.run(move || draw(&order, &Layout::from(&stored.released), &stem)).await?)
    };
    api.memory.answer(size.with_order, answer).await
}

async fn export_plan(api: &Api, id: Uuid, export: impl Export<Plan>) -> Result<Response> {
    let turn = api.lanes.enter(Lane::PlanFiles).await;
    let (size, store, working) = (api.store.size(Record::Plan(id)).await?, api.store.clone(), turn.clone());
    let answer = async move {
        let plan = store.plan(id).await?;
        let order = store.order(plan.released.order_id.unwrap_or_default()).await?;
        Ok(working
            .run(move || export(&order, &Plan::from(&plan), &file_stem(order.reference.as_deref(), "plan", id)))
            .await?)
    };
    api.memory.answer(size.with_order, answer).await
}

/// The file's `own` type, unless the request takes plain bytes and nothing else.
pub(super) fn kind_for(request: &HeaderMap, own: &'static str) -> &'static str {
    if request.get(header::ACCEPT) == Some(&HeaderValue::from_static(PLAIN_BYTES)) { PLAIN_BYTES } else { own }
}

/// The reference, or else the record's kind and id, in letters that are safe in a header and in any file system.
pub(super) fn file_stem(reference: Option<&str>, kind: &str, id: Uuid) -> String {
    let reference = reference.unwrap_or_default();
    let words = reference.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    match words.collect::<Vec<_>>().join("-") {
        stem if stem.is_empty() => format!("{kind}-{id}"),
        stem => format!("{stem:.60}"),
    }
}

pub(super) fn file(kind: &str, disposition: String, bytes: Vec<u8>) -> Response {
    ([(header::CONTENT_TYPE, kind.to_owned()), (header::CONTENT_DISPOSITION, disposition)], bytes).into_response()
}
