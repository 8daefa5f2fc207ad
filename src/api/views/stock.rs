//! Leftovers, and the log of changes.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;

use crate::formats::json::RingJson;
use crate::store;

#[derive(Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub(in crate::api) enum LeftoverStatus {
    Expected,
    Available,
    Reserved,
    Consumed,
    Scrapped,
    Void,
}

same_variants!(LeftoverStatus: Expected, Available, Reserved, Consumed, Scrapped, Void);

/// A piece of plate that is, was or will be in stock.
#[derive(Serialize, ToSchema)]
#[schema(examples(json!({
    "id": "019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f", "status": "available", "thickness": 12.5, "material": "A36",
    "outline": [[0, 0], [2480, 0], [2480, 1500], [0, 1500]], "holes": [], "width": 2480, "height": 1500,
    "area": 3720000, "density": 7850, "weight_kg": 365.025, "heat_number": "H-88213", "location": "rack 4",
    "parent_id": null, "layout_id": "019cae5c-05d1-7a10-b2c3-d4e5f6a7b8c9", "used_by_layout_id": null,
    "created_at": "2026-03-02T14:08:01Z", "updated_at": "2026-03-03T09:12:44Z"
})))]
pub(in crate::api) struct Leftover {
    id: Uuid,
    status: LeftoverStatus,
    thickness: f64,
    material: Option<String>,
    /// With its bounding box at (0, 0).
    outline: RingJson,
    holes: Vec<RingJson>,
    width: f64,
    height: f64,
    area: f64,
    /// kg/m³, if it is known.
    density: Option<f64>,
    weight_kg: f64,
    heat_number: Option<String>,
    location: Option<String>,
    /// The leftover that it was cut from.
    parent_id: Option<Uuid>,
    /// The layout that left it.
    layout_id: Option<Uuid>,
    /// The layout that has reserved or consumed it.
    used_by_layout_id: Option<Uuid>,
    created_at: DateTime<Utc>,
    updated_at: DateTime<Utc>,
}

impl From<store::Leftover> for Leftover {
    fn from(leftover: store::Leftover) -> Self {
        Self {
            id: leftover.id,
            status: leftover.status.into(),
            thickness: leftover.thickness,
            material: leftover.material,
            outline: leftover.outline,
            holes: leftover.holes,
            width: leftover.width,
            height: leftover.height,
            area: leftover.area,
            density: leftover.density,
            weight_kg: leftover.weight_kg,
            heat_number: leftover.heat_number,
            location: leftover.location,
            parent_id: leftover.parent_id,
            layout_id: leftover.layout_id,
            used_by_layout_id: leftover.used_by_layout_id,
            created_at: leftover.created_at,
            updated_at: leftover.updated_at,
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(in crate::api) struct LeftoverFilter {
    status: Option<LeftoverStatus>,
    thickness: Option<f64>,
    material: Option<String>,
    /// With `min_height`, a rectangle that its bounding box holds, either way round.
    min_width: Option<f64>,
    min_height: Option<f64>,
    /// mm².
    min_area: Option<f64>,
    max_area: Option<f64>,
    heat_number: Option<String>,
    location: Option<String>,
    parent_id: Option<Uuid>,
    layout_id: Option<Uuid>,
}

impl From<LeftoverFilter> for store::LeftoverFilter {
    fn from(filter: LeftoverFilter) -> Self {
        Self {
            status: filter.status.map(Into::into),
            thickness: filter.thickness,
            material: filter.material,
            min_width: filter.min_width,
            min_height: filter.min_height,
            min_area: filter.min_area,
            max_area: filter.max_area,
            heat_number: filter.heat_number,
            location: filter.location,
            parent_id: filter.parent_id,
            layout_id: filter.layout_id,
        }
    }
}

/// One entry of the log.
#[derive(Serialize, ToSchema)]
#[schema(examples(json!({
    "id": "7d0c1c1e-51f5-4a0b-9a55-0b1f6c3f8a10", "created_at": "2026-03-02T14:07:31Z", "author": "table-2",
    "key_id": "0b9f6a52-6c2e-4d0e-8a7b-3f1d2c4e5a60", "action": "leftover.corrected",
    "leftover_id": "019cae5c-1f00-7b52-8c3e-5a1b2c3d4e5f", "layout_id": null, "plan_id": null, "job_id": null,
    "plate_id": null, "detail": {"location": {"from": "rack 1", "to": "rack 4"}}
})))]
pub(in crate::api) struct Change {
    id: Uuid,
    created_at: DateTime<Utc>,
    /// The name of the key that made the change, or that posted the order whose plan made it.
    author: String,
    key_id: Option<Uuid>,
    /// The kind of record and what happened to it, such as `leftover.reserved` or `layout.cut`.
    action: String,
    leftover_id: Option<Uuid>,
    layout_id: Option<Uuid>,
    plan_id: Option<Uuid>,
    job_id: Option<Uuid>,
    plate_id: Option<String>,
    /// The values that changed.
    #[schema(value_type = Object)]
    detail: Value,
}

impl From<store::Change> for Change {
    fn from(change: store::Change) -> Self {
        Self {
            id: change.id,
            created_at: change.created_at,
            author: change.author,
            key_id: change.key_id,
            action: change.action,
            leftover_id: change.leftover_id,
            layout_id: change.layout_id,
            plan_id: change.plan_id,
            job_id: change.job_id,
            plate_id: change.plate_id,
            detail: change.detail.0,
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub(in crate::api) struct ChangeFilter {
    leftover_id: Option<Uuid>,
    layout_id: Option<Uuid>,
    plan_id: Option<Uuid>,
    job_id: Option<Uuid>,
    plate_id: Option<String>,
    /// A key's name.
    author: Option<String>,
}

impl From<ChangeFilter> for store::ChangeFilter {
    fn from(filter: ChangeFilter) -> Self {
        Self {
            leftover_id: filter.leftover_id,
            layout_id: filter.layout_id,
            plan_id: filter.plan_id,
            job_id: filter.job_id,
            plate_id: filter.plate_id,
            author: filter.author,
        }
    }
}
