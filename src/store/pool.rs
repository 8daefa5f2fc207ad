//! Reads what waits in the pool: in sums for people, and line by line for a batch.

use chrono::NaiveDate;
use uuid::Uuid;

use super::{Result, Store};
use crate::planning::{BatchRequest, Grade, WaitingLine};

/// Of each grade, a batch is offered this many later lines, and as many fillers. More would only slow its search.
const MOST_OPTIONAL_LINES: i64 = 200;

/// The waiting lines of the pool if `$1` is null, and else those of the orders that it names.
macro_rules! waiting_lines {
    () => {
        "(SELECT * FROM lines WHERE $1::uuid[] IS NULL AND in_pool AND waiting > 0
          UNION ALL SELECT lines.* FROM lines JOIN orders ON orders.id = order_id
          WHERE order_id = ANY($1) AND waiting > 0 AND NOT cancelled) AS lines"
    };
}

/// The parts of one grade that are due on one day, or that are its fillers.
#[derive(sqlx::FromRow)]
pub(crate) struct Waiting {
    pub thickness: f64,
    pub material: Option<String>,
    pub due: Option<NaiveDate>,
    pub filler: bool,
    pub parts: i64,
    pub area: f64,
}

#[derive(sqlx::FromRow)]
struct LineRow {
    id: i64,
    order_id: Uuid,
    item_id: String,
    thickness: f64,
    material: Option<String>,
    area: f64,
    due: Option<NaiveDate>,
    filler: bool,
    waiting: i32,
}

impl From<LineRow> for WaitingLine {
    fn from(LineRow { id, order_id, item_id, thickness, material, area, due, filler, waiting }: LineRow) -> Self {
        let grade = Grade::new(thickness, material.as_deref());
        Self { id, order_id, item_id, grade, area, due, filler, copies: waiting as usize }
    }
}

impl Store {
    /// By thickness, material and date.
    pub(crate) async fn pool_sums(&self) -> Result<Vec<Waiting>> {
        let query = sqlx::query_as(
            "SELECT thickness, min(material) AS material, due, filler, sum(waiting) AS parts, sum(waiting * area) AS area
             FROM lines WHERE in_pool AND waiting > 0
             GROUP BY thickness, material_key, filler, due ORDER BY thickness, material_key, filler, due NULLS FIRST",
        );
        Ok(query.fetch_all(&self.pool).await?)
    }

    /// At most `most` of the lines that the request must place, the most urgent first.
    pub(crate) async fn due_lines(&self, request: &BatchRequest, most: usize) -> Result<Vec<WaitingLine>> {
        let query = sqlx::query_as(concat!(
            "SELECT * FROM ",
            waiting_lines!(),
            " WHERE NOT filler AND ($2::date IS NULL OR due IS NULL OR due <= $2)
             AND ($3::float8 IS NULL OR EXISTS (SELECT FROM spellings($3, '') WHERE thickness BETWEEN thinnest AND thickest))
             AND ($4::text IS NULL OR material_key = ANY(ARRAY(SELECT key FROM spellings(0, $4))))
             ORDER BY due NULLS FIRST, id LIMIT $5"
        ));
        let key = request.material.as_deref().map(|material| Grade::new(0.0, Some(material)).material_key());
        let query = query.bind(&request.order_ids).bind(request.blank.terms.due_by).bind(request.thickness).bind(key);
        let rows: Vec<LineRow> = query.bind(most as i64).persistent(false).fetch_all(&self.pool).await?;
        Ok(rows.into_iter().map(Into::into).collect())
    }

    /// The lines of `grade` that are due after the request's date, the sooner ones first; and then its fillers.
    pub(crate) async fn optional_lines(&self, request: &BatchRequest, grade: &Grade) -> Result<Vec<WaitingLine>> {
        let query = sqlx::query_as(concat!(
            "WITH alike AS (SELECT DISTINCT lines.* FROM spellings($3, $4), ",
            waiting_lines!(),
            " WHERE material_key = key AND thickness BETWEEN thinnest AND thickest AND (filler OR due > $2))
             (SELECT * FROM alike WHERE NOT filler ORDER BY due, id LIMIT $5)
             UNION ALL (SELECT * FROM alike WHERE filler ORDER BY id LIMIT $5) ORDER BY filler, due, id"
        ));
        let query = query.bind(&request.order_ids).bind(request.blank.terms.due_by).bind(grade.thickness);
        let query = query.bind(grade.material_key()).bind(MOST_OPTIONAL_LINES).persistent(false);
        Ok(query.fetch_all(&self.pool).await?.into_iter().map(LineRow::into).collect())
    }
}
