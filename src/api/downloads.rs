//! The routes that give a plan or a layout as a file.

use axum::extract::State;
use axum::http::{HeaderMap, header, uri::Authority};
use axum::response::{IntoResponse, Response};
use uuid::Uuid;

use super::Api;
use super::access::text;
use super::error::{ApiError, Result};
use super::parameters::Id;
use crate::formats::exports::{ExportError, drawings_zip, layout_dxf, layout_svg, parts_csv, report_pdf};
use crate::planning::{Layout, Order, Plan};

/// Opened on its own, a picture can load and run nothing.
const PICTURE_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";

/// Draw a layout
#[utoipa::path(get, path = "/v1/layouts/{id}/drawing.svg", tag = "plans", params(Id), responses(
    (status = 200, description = "The plate, its labelled parts and its leftovers", content_type = "image/svg+xml"),
))]
pub(super) async fn get_layout_svg(State(api): State<Api>, Id(id): Id) -> Result<Response> {
    let (_, picture) = draw_layout(&api, id, layout_svg).await?;
    let headers = [(header::CONTENT_TYPE, "image/svg+xml"), (header::CONTENT_SECURITY_POLICY, PICTURE_POLICY)];
    Ok((headers, picture).into_response())
}

/// Download a layout for CAM
#[utoipa::path(get, path = "/v1/layouts/{id}/drawing.dxf", tag = "plans", params(Id), responses(
    (status = 200, description = "Closed contours with true arcs, in millimetres", content_type = "image/vnd.dxf"),
))]
pub(super) async fn get_layout_dxf(State(api): State<Api>, Id(id): Id) -> Result<Response> {
    let (stem, drawing) = draw_layout(&api, id, layout_dxf).await?;
    Ok(file("image/vnd.dxf", format!("attachment; filename=\"{stem}.dxf\""), drawing.map_err(ApiError::internal)?))
}

/// Download a plan for CAM
#[utoipa::path(get, path = "/v1/plans/{id}/drawings.zip", tag = "plans", params(Id), responses(
    (status = 200, description = "One DXF for each pattern", content_type = "application/zip"),
))]
pub(super) async fn get_plan_drawings(State(api): State<Api>, Id(id): Id) -> Result<Response> {
    let (stem, zip) = export_plan(&api, id, drawings_zip).await?;
    Ok(file("application/zip", format!("attachment; filename=\"{stem}-drawings.zip\""), zip))
}

/// Download a plan for the ERP
#[utoipa::path(get, path = "/v1/plans/{id}/parts.csv", tag = "plans", params(Id), responses(
    (status = 200, description = "The parts by plate", content_type = "text/csv"),
))]
pub(super) async fn get_plan_parts(State(api): State<Api>, Id(id): Id) -> Result<Response> {
    let (stem, table) = export_plan(&api, id, parts_csv).await?;
    Ok(file("text/csv; charset=utf-8", format!("attachment; filename=\"{stem}-parts.csv\""), table))
}

/// Download a plan for the floor
#[utoipa::path(get, path = "/v1/plans/{id}/report.pdf", tag = "plans", params(Id), responses(
    (status = 200, description = "A summary, then a page for each pattern", content_type = "application/pdf"),
))]
pub(super) async fn get_plan_report(State(api): State<Api>, Id(id): Id, headers: HeaderMap) -> Result<Response> {
    let host = text(&headers, header::HOST).and_then(|host| host.parse::<Authority>().ok());
    let public = api.settings.public_url.as_ref().map(|url| url.as_str().trim_end_matches('/').to_owned());
    let address = public.or(host.filter(|host| host.as_str().len() < 300).map(|host| format!("http://{host}")));
    let (stem, report) = export_plan(&api, id, move |order, plan| report_pdf(order, plan, address.as_deref())).await?;
    Ok(file("application/pdf", format!("inline; filename=\"{stem}.pdf\""), report))
}

/// Gives a name for the file, and what `draw` makes.
async fn draw_layout<T: Send + 'static>(api: &Api, id: Uuid, draw: fn(&Order, &Layout) -> T) -> Result<(String, T)> {
    let stored = api.store.layout(id).await?;
    let order = api.store.order(stored.order_id).await?;
    let stem = format!("{}-plate-{}", file_stem(&order, stored.plan_id), stored.number);
    Ok((stem, api.heavy(move || draw(&order, &Layout::from(&stored.layout))).await))
}

async fn export_plan(
    api: &Api,
    id: Uuid,
    export: impl FnOnce(&Order, &Plan) -> std::result::Result<Vec<u8>, ExportError> + Send + 'static,
) -> Result<(String, Vec<u8>)> {
    let plan = api.store.plan(id).await?;
    let order = api.store.order(plan.order_id.unwrap_or_default()).await?;
    let stem = file_stem(&order, id);
    Ok((stem, api.heavy(move || export(&order, &Plan::from(&plan))).await.map_err(ApiError::internal)?))
}

/// The order's reference, or else the plan's id, in letters that are safe in a header and in any file system.
fn file_stem(order: &Order, plan_id: Uuid) -> String {
    let reference = order.reference.as_deref().unwrap_or_default();
    let words = reference.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    match words.collect::<Vec<_>>().join("-") {
        stem if stem.is_empty() => format!("plan-{plan_id}"),
        stem => format!("{stem:.60}"),
    }
}

fn file(kind: &str, disposition: String, bytes: Vec<u8>) -> Response {
    ([(header::CONTENT_TYPE, kind.to_owned()), (header::CONTENT_DISPOSITION, disposition)], bytes).into_response()
}
