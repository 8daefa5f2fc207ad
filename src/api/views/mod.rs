//! The records as the API shows them, and the filters that its lists take. Each converts from or to the store's own,
//! so that a column can change while the wire stays as it is.

/// Converts both ways between an enum here and the store's of the same name.
macro_rules! same_variants {
    ($name:ident: $($variant:ident),*) => {
        impl From<store::$name> for $name {
            fn from(stored: store::$name) -> Self {
                match stored { $(store::$name::$variant => Self::$variant),* }
            }
        }

        impl From<$name> for store::$name {
            fn from(shown: $name) -> Self {
                match shown { $($name::$variant => Self::$variant),* }
            }
        }
    };
}

mod changes;
mod jobs;
mod layouts;
mod movements;
mod orders;
mod plans;
mod revisions;
mod stock;

use serde::Serialize;
use utoipa::ToSchema;

pub(super) use self::changes::{Change, ChangeFilter, ChangePage, Sort};
pub(super) use self::jobs::{Improvement, Job, JobFilter, JobStatus};
pub(super) use self::layouts::{LayoutFilter, LayoutOfPlan, LayoutSummary};
pub(super) use self::movements::{Closing, Movement, MovementFilter};
pub(super) use self::orders::{Line, OrderFilter, OrderStatus, OrderSummary, PoolGrade};
pub(super) use self::plans::{PlanFilter, PlanStatus, PlanSummary};
pub(super) use self::revisions::{
    Judgement, MovedPlate, MovedPlates, OrderRevision, RefusedPlate, RevisionBounds, WaitingPart,
};
pub(super) use self::stock::{Leftover, LeftoverFilter, LeftoverStatus, Purchase, Shortage, StockFilter, StockPlate};
use crate::store;

/// One page of a list.
#[derive(Serialize, ToSchema)]
pub(super) struct Page<T> {
    items: Vec<T>,
    /// Send it as `cursor` to get the next page; null on the last.
    #[schema(required)]
    next_cursor: Option<String>,
}

impl<T> Page<T> {
    /// A list that has one page only.
    pub(super) fn whole(items: Vec<impl Into<T>>) -> Self {
        Self::of(store::Page { items, next: None })
    }

    pub(super) fn of(page: store::Page<impl Into<T>>) -> Self {
        let items = page.items.into_iter().map(Into::into).collect();
        Self { items, next_cursor: page.next.map(|cursor| cursor.to_string()) }
    }
}

/// What a key may do. All roles read; `erp` orders, `shop` cuts and keeps the leftovers, `admin` does everything.
#[derive(Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub(super) enum Role {
    Erp,
    Shop,
    Admin,
}

same_variants!(Role: Erp, Shop, Admin);
