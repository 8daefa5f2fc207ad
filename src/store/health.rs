//! Finds out whether the database answers, and whether it could store an order.

use sqlx::Connection;

use super::{Result, Store, StoreError};

/// With so little memory, PostgreSQL spills this series to a temporary file of about a megabyte. That tries the disk
/// and leaves nothing behind, in the tables or in the log.
const SPILL: &str = "SET LOCAL work_mem = '64kB'; SELECT count(*) FROM generate_series(1, 75000)";

impl Store {
    pub(crate) async fn ping(&self) -> Result<()> {
        Ok(self.pool.acquire().await?.ping().await?)
    }

    pub(crate) async fn check_writable(&self) -> Result<()> {
        // A locking read is refused wherever a write would be: on a standby, and in a database that is set read-only.
        sqlx::query("SELECT FROM keys WHERE false FOR KEY SHARE").execute(&self.pool).await?;
        match sqlx::raw_sql(SPILL).execute(&self.pool).await.map_err(StoreError::from) {
            Err(full @ StoreError::Full(_)) => Err(full),
            // Another error, such as a limit on temporary files, says nothing of the disk.
            _ => Ok(()),
        }
    }
}
