//! The route that shows what a drawing or a cut list holds, before it goes into an order.

use axum::extract::State;
use axum::http::HeaderMap;
use axum::response::Response;
use bytes::Bytes;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use utoipa::{IntoParams, ToSchema};

use super::Api;
use super::error::{ApiError, Result};
use super::form::{Part, Submission};
use super::lanes::Lane;
use super::openapi::Binary;
use super::parameters::Parameters;
use super::tagged::Tagged;
use crate::formats::cut_list;
use crate::formats::drawings::{self, Inspection, Options};
use crate::planning::{CodedFault, FaultCode};

const CUT_LIST_ENDINGS: [&str; 6] = ["csv", "tsv", "xlsx", "xlsm", "xls", "ods"];
const MOST_FAULTS: usize = 100;

/// How to read the file. In a form, each may be a part of its own.
#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(super) struct Reading {
    /// The file's name, which names the parts, for a body that is the file itself.
    name: Option<String>,
    /// Replaces the file's own, such as `mm` or `in`.
    units: Option<String>,
    /// The layers to cut, separated by commas.
    layers: Option<String>,
    /// The layers to engrave, separated by commas.
    mark_layers: Option<String>,
    /// Loose ends no further apart than this many millimetres are joined.
    tolerance: Option<String>,
}

#[derive(ToSchema)]
#[expect(dead_code, reason = "it describes what `unpack` reads")]
pub(super) struct InspectionForm {
    /// A DXF, SVG or NC1 drawing, or a cut list in CSV or XLSX.
    #[schema(format = Binary)]
    file: String,
    #[schema(example = "mm", nullable = false)]
    units: Option<String>,
    #[schema(nullable = false)]
    layers: Option<String>,
}

/// What a file holds.
#[derive(Serialize, ToSchema)]
#[serde(untagged)]
pub(super) enum Contents {
    Drawing(Inspection),
    CutList(CutListRows),
}

/// A cut list's rows as an order's items. They may lack fields, and may name drawings.
#[derive(Serialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct CutListRows {
    #[schema(value_type = Vec<Object>)]
    items: Vec<Map<String, Value>>,
    warnings: Vec<String>,
}

/// Inspect a drawing or a cut list
///
/// Send one file, as a form's part or as the whole body. Nothing is stored.
#[utoipa::path(post, path = "/v1/drawings/inspect", tag = "orders", params(Reading),
    request_body(content((InspectionForm = "multipart/form-data"), (Binary = "application/octet-stream"))),
    responses((status = 200, description = "Its parts, as items", body = Contents)))]
pub(super) async fn inspect_drawing(
    State(api): State<Api>,
    Parameters(mut reading): Parameters<Reading>,
    body: Submission,
) -> Result<Response> {
    let max_edges = api.settings.most_drawing_edges;
    let inspecting = api.work(Lane::Advice, move || {
        let bytes = match body {
            Submission::Document(bytes) => bytes,
            Submission::Form(parts) => reading.unpack(parts)?,
        };
        let name = reading.name.as_deref().unwrap_or("drawing");
        let ending = name.rsplit_once('.').map(|(_, ending)| ending.to_lowercase());
        if ending.is_some_and(|ending| CUT_LIST_ENDINGS.contains(&ending.as_str())) {
            return read_cut_list(&bytes);
        }
        let drawing = drawings::read(name, &bytes, &reading.options(max_edges)?);
        Ok(Contents::Drawing(Inspection::from(
            &drawing.map_err(|error| fault(FaultCode::Drawing, "", error.to_string()))?,
        )))
    });
    Tagged::large(inspecting.await?, &HeaderMap::new()).await
}

impl Reading {
    /// Takes the form's settings, and gives its file.
    fn unpack(&mut self, parts: Vec<Part>) -> Result<Bytes> {
        let mut files = Vec::new();
        for part in parts {
            let setting = match (part.field.as_str(), &part.file_name) {
                ("file", _) | (_, Some(_)) => {
                    self.name = part.file_name.filter(|name| !name.is_empty()).or(self.name.take());
                    files.push(part.bytes);
                    continue;
                }
                ("units", _) => &mut self.units,
                ("layers", _) => &mut self.layers,
                ("mark_layers", _) => &mut self.mark_layers,
                ("tolerance", _) => &mut self.tolerance,
                (other, _) => {
                    let known = "file, units, layers, mark_layers and tolerance";
                    return Err(fault(
                        FaultCode::UnknownField,
                        "",
                        format!("the part \"{other:.40}\" is unknown; the form takes {known}"),
                    ));
                }
            };
            *setting = Some(String::from_utf8_lossy(&part.bytes).trim().to_owned()).filter(|text| !text.is_empty());
        }
        files
            .pop()
            .filter(|_| files.is_empty())
            .ok_or_else(|| fault(FaultCode::Missing, "/file", "send one file; with curl, -F file=@part.dxf"))
    }

    fn options(&self, max_edges: usize) -> Result<Options> {
        let names = |list: &Option<String>| {
            let names = list.iter().flat_map(|list| list.split(',')).map(str::trim);
            names.filter(|name| !name.is_empty()).map(str::to_owned).collect()
        };
        let units = self
            .units
            .as_deref()
            .map(str::parse)
            .transpose()
            .map_err(|error| fault(FaultCode::Setting, "/units", error))?;
        let tolerance = self.tolerance.as_ref().map(|text| text.replace(',', ".").parse()).transpose();
        let tolerance =
            tolerance.map_err(|_| fault(FaultCode::Setting, "/tolerance", "must be a number of millimetres"))?;
        let tolerance = tolerance.unwrap_or(Options::default().tolerance);
        Ok(Options { units, layers: names(&self.layers), mark_layers: names(&self.mark_layers), tolerance, max_edges })
    }
}

fn read_cut_list(bytes: &[u8]) -> Result<Contents> {
    // No drawings came with it, so a row without a shape is taken to have one of its own name.
    let list = cut_list::read(bytes, &|_| true).map_err(|detail| fault(FaultCode::CutList, "", detail))?;
    let faults = list.rows.iter().enumerate().flat_map(|(index, row)| {
        let fault = move |(field, detail): &(&str, String)| {
            FaultCode::CutList.at(format!("/items/{index}/{field}"), format!("row {}: {detail}", row.number))
        };
        row.faults.iter().map(fault)
    });
    let faults: Vec<CodedFault> = faults.take(MOST_FAULTS).collect();
    if !faults.is_empty() {
        return Err(ApiError::invalid(faults));
    }
    let items = list.rows.into_iter().map(|row| row.item).collect();
    Ok(Contents::CutList(CutListRows { items, warnings: list.warnings }))
}

fn fault(code: FaultCode, pointer: &str, detail: impl Into<String>) -> ApiError {
    ApiError::invalid(vec![code.at(pointer, detail)])
}
