//! Lists, newest first, in pages that rows added in the meantime do not shift.

use std::fmt;
use std::str::FromStr;

use chrono::{DateTime, Utc};
use futures_util::TryStreamExt;
use sqlx::postgres::PgRow;
use sqlx::{Encode, FromRow, PgPool, Postgres, QueryBuilder, Row, Type};
use uuid::Uuid;

use super::Result;

/// A page ends early rather than pass this size, unless its first row does.
const MOST_BYTES: usize = 4 << 20;

/// One page of a list.
pub(crate) struct Page<T> {
    pub items: Vec<T>,
    /// `None` on the last page.
    pub next: Option<Cursor>,
}

/// The place of the last row that a client has seen.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    created_at: DateTime<Utc>,
    id: Uuid,
}

impl fmt::Display for Cursor {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:x}-{}", self.created_at.timestamp_micros(), self.id.simple())
    }
}

impl FromStr for Cursor {
    type Err = ();

    fn from_str(text: &str) -> std::result::Result<Self, ()> {
        let (time, id) = text.split_once('-').ok_or(())?;
        let created_at = i64::from_str_radix(time, 16).ok().and_then(DateTime::from_timestamp_micros).ok_or(())?;
        Ok(Self { created_at, id: id.parse().map_err(drop)? })
    }
}

pub(crate) struct PageRequest {
    pub limit: u16,
    pub after: Option<Cursor>,
}

/// A query on one table with `created_at` and `id`. Only the filters that are set enter it, so each can use its index.
pub(super) struct Listing(QueryBuilder<Postgres>);

impl Listing {
    pub(super) fn new(columns: &'static str, table: &'static str) -> Self {
        Self(QueryBuilder::new(format!("SELECT {columns} FROM {table} WHERE true")))
    }

    /// Adds `condition`, with `value` at each `?`, unless there is no value.
    pub(super) fn filter<T>(mut self, condition: &'static str, value: Option<T>) -> Self
    where
        T: for<'a> Encode<'a, Postgres> + Type<Postgres> + Clone,
    {
        if let Some(value) = value {
            self.0.push(" AND ");
            for (index, text) in condition.split('?').enumerate() {
                if index > 0 {
                    self.0.push_bind(value.clone());
                }
                self.0.push(text);
            }
        }
        self
    }

    pub(super) fn text(mut self, sql: &'static str) -> Self {
        self.0.push(sql);
        self
    }

    pub(super) async fn fetch<T>(mut self, pool: &PgPool, request: &PageRequest) -> Result<Page<T>>
    where
        T: for<'r> FromRow<'r, PgRow>,
    {
        if let Some(after) = request.after {
            self.0.push(" AND (created_at, id) < (").push_bind(after.created_at).push(", ").push_bind(after.id);
            self.0.push(")");
        }
        self.0.push(" ORDER BY created_at DESC, id DESC LIMIT ").push_bind(i64::from(request.limit) + 1);
        let (rows, more) = self.rows(pool, request.limit.into()).await?;

        let next = match rows.last().filter(|_| more) {
            Some(last) => Some(Cursor { created_at: last.try_get("created_at")?, id: last.try_get("id")? }),
            None => None,
        };
        Ok(Page { items: rows.iter().map(T::from_row).collect::<sqlx::Result<_>>()?, next })
    }

    /// The rows of one page, which are never none while there are any, and whether more follow.
    async fn rows(mut self, pool: &PgPool, limit: usize) -> Result<(Vec<PgRow>, bool)> {
        let mut connection = pool.acquire().await?;
        // Not kept as a prepared statement: the best index depends on how common the values are.
        let mut found = self.0.build().persistent(false).fetch(&mut *connection);
        let (mut rows, mut bytes) = (Vec::new(), 0);
        while let Some(row) = found.try_next().await? {
            if rows.len() == limit {
                return Ok((rows, true));
            }
            bytes += length(&row);
            if bytes > MOST_BYTES && !rows.is_empty() {
                // To keep the connection, all the rows that are not wanted would have to be read.
                drop(found);
                connection.close().await.ok();
                return Ok((rows, true));
            }
            rows.push(row);
        }
        Ok((rows, false))
    }
}

/// In bytes, as it came from the database.
fn length(row: &PgRow) -> usize {
    (0..row.len()).filter_map(|column| Some(row.try_get_raw(column).ok()?.as_bytes().ok()?.len())).sum()
}
