//! Reads the leftover stock, for people and for the solver.

use chrono::{DateTime, Utc};
use serde::Serialize;
use sqlx::PgExecutor;
use sqlx::types::Json;
use uuid::Uuid;

use super::page::Listing;
use super::{Page, PageRequest, Result, Store, StoreError};
use crate::formats::json::{RingJson, shape_of};
use crate::planning::{Grade, StockLeftover, StockSize};

macro_rules! columns {
    () => {
        "*, (SELECT id FROM layouts WHERE leftover_id = leftovers.id AND status IN ('planned', 'cut'))
         AS used_by_layout_id"
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, sqlx::Type)]
#[serde(rename_all = "snake_case")]
#[sqlx(type_name = "text", rename_all = "snake_case")]
pub(crate) enum LeftoverStatus {
    Expected,
    Available,
    Reserved,
    Consumed,
    Scrapped,
    Void,
}

/// A piece of plate that is, was or will be in stock.
#[derive(sqlx::FromRow)]
pub(crate) struct Leftover {
    pub id: Uuid,
    pub status: LeftoverStatus,
    pub thickness: f64,
    pub material: Option<String>,
    #[sqlx(json)]
    pub outline: RingJson,
    #[sqlx(json)]
    pub holes: Vec<RingJson>,
    pub width: f64,
    pub height: f64,
    pub area: f64,
    pub density: Option<f64>,
    pub weight_kg: f64,
    pub heat_number: Option<String>,
    pub location: Option<String>,
    pub parent_id: Option<Uuid>,
    pub layout_id: Option<Uuid>,
    pub used_by_layout_id: Option<Uuid>,
    pub created_at: DateTime<Utc>,
    pub updated_at: DateTime<Utc>,
}

/// Each field that is set narrows the list.
pub(crate) struct LeftoverFilter {
    pub status: Option<LeftoverStatus>,
    pub thickness: Option<f64>,
    pub material: Option<String>,
    pub min_width: Option<f64>,
    pub min_height: Option<f64>,
    pub min_area: Option<f64>,
    pub max_area: Option<f64>,
    pub heat_number: Option<String>,
    pub location: Option<String>,
    pub parent_id: Option<Uuid>,
    pub layout_id: Option<Uuid>,
}

#[derive(sqlx::FromRow)]
struct ShapeRow {
    id: Uuid,
    outline: Json<RingJson>,
    holes: Json<Vec<RingJson>>,
    density: Option<f64>,
}

pub(super) async fn read_leftover(executor: impl PgExecutor<'_>, id: Uuid) -> Result<Leftover> {
    let query = sqlx::query_as(concat!("SELECT ", columns!(), " FROM leftovers WHERE id = $1"));
    query.bind(id).fetch_optional(executor).await?.ok_or(StoreError::NotFound("leftover"))
}

impl Store {
    pub(crate) async fn leftover(&self, id: Uuid) -> Result<Leftover> {
        read_leftover(&self.pool, id).await
    }

    pub(crate) async fn leftovers(&self, filter: LeftoverFilter, page: &PageRequest) -> Result<Page<Leftover>> {
        let longer = filter.min_width.into_iter().chain(filter.min_height).reduce(f64::max);
        let shorter = filter.min_width.zip(filter.min_height).map(|(width, height)| width.min(height));
        Listing::new(columns!(), "leftovers")
            .filter("status = ?", filter.status)
            .grade(filter.thickness, filter.material.as_deref())
            .filter("greatest(width, height) >= ?", longer)
            .filter("least(width, height) >= ?", shorter)
            .filter("area >= ?", filter.min_area)
            .filter("area <= ?", filter.max_area)
            .filter("heat_number = ?", filter.heat_number)
            .filter("location = ?", filter.location)
            .filter("parent_id = ?", filter.parent_id)
            .filter("layout_id = ?", filter.layout_id)
            .fetch(&self.pool, page)
            .await
    }

    /// The available leftovers of `grade`, oldest first, without their shapes.
    pub(crate) async fn stock_sizes(&self, grade: &Grade) -> Result<Vec<StockSize>> {
        let rows: Vec<(Uuid, f64, f64, f64)> = sqlx::query_as(
            "SELECT id, width, height, area FROM leftovers
             WHERE status = 'available' AND material_key = $1 AND thickness BETWEEN $2 AND $3 ORDER BY created_at",
        )
        .bind(grade.material_key())
        .bind(grade.thickness - Grade::THICKNESS_TOLERANCE)
        .bind(grade.thickness + Grade::THICKNESS_TOLERANCE)
        .fetch_all(&self.pool)
        .await?;
        Ok(rows.into_iter().map(|(id, width, height, area)| StockSize { id, width, height, area }).collect())
    }

    pub(crate) async fn stock_shapes(&self, ids: &[Uuid]) -> Result<Vec<StockLeftover>> {
        let query =
            sqlx::query_as("SELECT id, outline, holes, density FROM leftovers WHERE id = ANY($1) ORDER BY created_at");
        let leftover =
            |ShapeRow { id, outline, holes, density }| StockLeftover { id, shape: shape_of(&outline, &holes), density };
        Ok(query.bind(ids).fetch_all(&self.pool).await?.into_iter().map(leftover).collect())
    }
}
