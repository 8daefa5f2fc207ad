//! Reads stored plans and layouts, with what has happened to them since.

use chrono::{DateTime, Utc};
use serde::Deserialize;
use uuid::Uuid;

use super::document::{Document, off_thread};
use super::page::Listing;
use super::{Page, PageRequest, Result, Store, StoreError};
use crate::formats::json::{LayoutJson, PlanJson};
use crate::planning::Grade;

/// `discarded` once the uncut layouts are given up, whether or not others were cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, sqlx::Type)]
#[sqlx(type_name = "text", rename_all = "snake_case")]
pub(crate) enum PlanStatus {
    Planned,
    PartlyCut,
    Cut,
    Discarded,
    Quote,
}

/// A plan without its layouts.
#[derive(sqlx::FromRow)]
pub(crate) struct PlanSummary {
    pub id: Uuid,
    pub job_id: Uuid,
    pub order_id: Uuid,
    pub reference: Option<String>,
    pub status: PlanStatus,
    pub complete: bool,
    pub plates_used: i64,
    pub utilization: f64,
    pub created_at: DateTime<Utc>,
    #[sqlx(json)]
    pub groups: Vec<GroupSummary>,
}

#[derive(Deserialize)]
pub(crate) struct GroupSummary {
    pub thickness: f64,
    pub material: Option<String>,
    pub plates_used: i64,
    pub utilization: f64,
}

/// Each field that is set narrows the list.
pub(crate) struct PlanFilter {
    pub reference: Option<String>,
    pub thickness: Option<f64>,
    pub material: Option<String>,
    pub status: Option<PlanStatus>,
    pub created_after: Option<DateTime<Utc>>,
    pub created_before: Option<DateTime<Utc>>,
}

/// One plate of a plan, with where it belongs.
pub(crate) struct StoredLayout {
    pub plan_id: Uuid,
    pub order_id: Uuid,
    pub reference: Option<String>,
    pub number: i32,
    pub thickness: f64,
    pub material: Option<String>,
    pub layout: LayoutJson,
}

#[derive(sqlx::FromRow)]
struct PlanRow {
    order_id: Uuid,
    status: String,
    created_at: DateTime<Utc>,
    #[sqlx(flatten)]
    stored: Document,
}

#[derive(sqlx::FromRow)]
struct LayoutRow {
    group_position: i32,
    status: String,
    heat_number: Option<String>,
    cut_at: Option<DateTime<Utc>>,
    #[sqlx(flatten)]
    stored: Document,
}

impl LayoutRow {
    fn read(self) -> Result<LayoutJson> {
        let Self { status, heat_number, cut_at, stored, .. } = self;
        Ok(LayoutJson { status: Some(status), heat_number, cut_at, ..stored.read("layout")? })
    }
}

#[derive(sqlx::FromRow)]
struct LoneLayoutRow {
    plan_id: Uuid,
    order_id: Uuid,
    reference: Option<String>,
    position: i32,
    thickness: f64,
    material: Option<String>,
    #[sqlx(flatten)]
    layout: LayoutRow,
}

impl Store {
    pub(crate) async fn plan(&self, id: Uuid) -> Result<PlanJson> {
        // One snapshot, so that the plan's status agrees with its layouts'.
        let mut snapshot = self.pool.begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?;
        let row = sqlx::query_as("SELECT * FROM plans WHERE id = $1").bind(id).fetch_optional(&mut *snapshot).await?;
        let PlanRow { order_id, status, created_at, stored } = row.ok_or(StoreError::NotFound("plan"))?;
        let layouts = sqlx::query_as("SELECT * FROM layouts WHERE plan_id = $1 ORDER BY position");
        let layouts: Vec<LayoutRow> = layouts.bind(id).fetch_all(&mut *snapshot).await?;
        snapshot.commit().await?;

        off_thread(move || {
            let (order_id, status, created_at) = (Some(order_id), Some(status), Some(created_at));
            let mut plan = PlanJson { order_id, status, created_at, ..stored.read("plan")? };
            for layout in layouts {
                let group = plan.groups.get_mut(layout.group_position as usize);
                let group = group.ok_or_else(|| StoreError::Unreadable("plan", "a group is missing".into()))?;
                group.layouts.push(layout.read()?);
            }
            Ok(plan)
        })
        .await
    }

    pub(crate) async fn layout(&self, id: Uuid) -> Result<StoredLayout> {
        let query = sqlx::query_as(
            "SELECT layouts.*, order_id, reference, thickness, material FROM layouts
             JOIN plans ON plans.id = layouts.plan_id
             JOIN plan_groups ON plan_groups.plan_id = layouts.plan_id AND plan_groups.position = group_position
             WHERE layouts.id = $1",
        );
        let row = query.bind(id).fetch_optional(&self.pool).await?.ok_or(StoreError::NotFound("layout"))?;
        let LoneLayoutRow { plan_id, order_id, reference, position: number, thickness, material, layout } = row;
        let layout = off_thread(|| layout.read()).await?;
        Ok(StoredLayout { plan_id, order_id, reference, number, thickness, material, layout })
    }

    pub(crate) async fn plans(&self, filter: PlanFilter, page: &PageRequest) -> Result<Page<PlanSummary>> {
        let columns = "id, job_id, order_id, reference, status, complete, plates_used, utilization, created_at,
            (SELECT json_agg(plan_groups ORDER BY position) FROM plan_groups WHERE plan_id = plans.id) AS groups";
        let mut listing = Listing::new(columns, "plans")
            .filter("reference = ?", filter.reference)
            .filter("status = ?", filter.status)
            .filter("created_at >= ?", filter.created_after)
            .filter("created_at < ?", filter.created_before);
        if filter.thickness.is_some() || filter.material.is_some() {
            listing = listing
                .text(" AND EXISTS (SELECT FROM plan_groups WHERE plan_id = plans.id")
                .grade(filter.thickness, filter.material.as_deref())
                .text(")");
        }
        listing.fetch(&self.pool, page).await
    }
}

impl Listing {
    /// Matches thickness and material as planning does.
    pub(super) fn grade(self, thickness: Option<f64>, material: Option<&str>) -> Self {
        self.filter("thickness >= ?", thickness.map(|thickness| thickness - Grade::THICKNESS_TOLERANCE))
            .filter("thickness <= ?", thickness.map(|thickness| thickness + Grade::THICKNESS_TOLERANCE))
            .filter("material_key = ?", material.map(|material| Grade::new(0.0, Some(material)).material_key()))
    }
}
