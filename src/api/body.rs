//! Receives a request's body, within the limits on its size and its pace.

use std::time::Duration;

use axum::body::HttpBody;
use axum::extract::{FromRequest, Request};
use axum::http::StatusCode;
use bytes::Bytes;
use futures_util::StreamExt;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use tokio::time::{Instant, timeout_at};

use super::Api;
use super::error::{ApiError, Result};
use crate::formats::json::decode;
use crate::planning::{CodedFault, FaultCode};

/// Bytes a second. Below this average, a client that never quite falls silent is dropped too.
const SLOWEST_PACE: f64 = 16_384.0;
const LONGEST_TEXT: usize = 200;
/// A body of [`Fields`] is parsed on an async thread, so it has to be small.
const MOST_FIELDS_BYTES: usize = 64 << 10;

/// The whole body.
pub(super) struct Upload(pub Bytes);

impl FromRequest<Api> for Upload {
    type Rejection = ApiError;

    async fn from_request(request: Request, api: &Api) -> Result<Self> {
        receive(request, api.settings.most_body_bytes, api.settings.client_timeout).await.map(Self)
    }
}

async fn receive(request: Request, most_bytes: usize, patience: Duration) -> Result<Bytes> {
    let too_large = || {
        let limit = if most_bytes < 1 << 20 {
            format!("{} KiB", most_bytes >> 10)
        } else {
            format!("{} MiB", most_bytes >> 20)
        };
        let detail = format!("the body is over the limit of {limit} ({most_bytes} bytes); send less at a time");
        ApiError::new(StatusCode::PAYLOAD_TOO_LARGE, "body_too_large", detail)
    };
    if request.body().size_hint().lower() > most_bytes as u64 {
        return Err(too_large());
    }
    let (started, mut chunks, mut bytes) = (Instant::now(), request.into_body().into_data_stream(), Vec::new());
    loop {
        let earned = started + Duration::from_secs_f64(bytes.len() as f64 / SLOWEST_PACE);
        match timeout_at(earned.min(Instant::now()) + patience, chunks.next()).await {
            Ok(None) => return Ok(bytes.into()),
            Ok(Some(Ok(chunk))) if bytes.len() + chunk.len() > most_bytes => return Err(too_large()),
            Ok(Some(Ok(chunk))) => bytes.extend_from_slice(&chunk),
            Ok(Some(Err(_))) => {
                return Err(ApiError::malformed(FaultCode::Incomplete, "the body broke off; send it again"));
            }
            Err(_) => {
                let detail =
                    format!("the body came too slowly for the time-out of {} s; send it again", patience.as_secs());
                return Err(ApiError::new(StatusCode::REQUEST_TIMEOUT, "body_timeout", detail));
            }
        }
    }
}

/// A body whose fields are all short texts.
pub(super) trait TextFields: DeserializeOwned {
    const NAMES: &[&str];
}

/// A JSON object of short texts, trimmed. An empty text is null, and null or no body at all is an empty object.
pub(super) struct Fields<T>(pub T);

impl<T: TextFields> FromRequest<Api> for Fields<T> {
    type Rejection = ApiError;

    async fn from_request(request: Request, api: &Api) -> Result<Self> {
        let bytes = receive(request, MOST_FIELDS_BYTES, api.settings.client_timeout).await?;
        let text = decode(&bytes).map_err(|fault| ApiError::malformed(FaultCode::Encoding, fault.detail))?;
        let whole = |detail: String| ApiError::invalid(vec![FaultCode::WrongType.at("", detail)]);
        let mut fields = match serde_json::from_str(&text) {
            _ if text.trim().is_empty() => Map::new(),
            Ok(Value::Null) => Map::new(),
            Ok(Value::Object(fields)) => fields,
            Ok(_) => return Err(whole(format!("send a JSON object with {}", T::NAMES.join(" or ")))),
            Err(error) => {
                return Err(ApiError::malformed(FaultCode::Syntax, format!("the text is not valid JSON: {error}")));
            }
        };
        let faults: Vec<CodedFault> =
            fields.iter_mut().filter_map(|(name, value)| check(name, value, T::NAMES)).collect();
        if !faults.is_empty() {
            return Err(ApiError::invalid(faults));
        }
        serde_json::from_value(fields.into()).map(Self).map_err(|error| whole(error.to_string()))
    }
}

fn check(name: &str, value: &mut Value, known: &[&str]) -> Option<CodedFault> {
    let (code, detail) = match value {
        _ if !known.contains(&name) => {
            let nearest = known.iter().min_by_key(|known| strsim::levenshtein(known, name))?;
            (FaultCode::UnknownField, format!("there is no such field; did you mean \"{nearest}\"?"))
        }
        Value::Null => return None,
        Value::String(text) if text.contains('\0') => (FaultCode::BadCharacter, "remove the NUL character".into()),
        Value::String(text) if text.chars().count() > LONGEST_TEXT => {
            (FaultCode::TooLong, format!("shorten it to the limit of {LONGEST_TEXT} characters"))
        }
        Value::String(text) => {
            *value = Some(text.trim()).filter(|text| !text.is_empty()).into();
            return None;
        }
        _ => (FaultCode::WrongType, "must be a text, in double quotes".into()),
    };
    Some(code.at(format!("/{}", name.replace('~', "~0").replace('/', "~1")), detail))
}
