//! The service from outside: real processes, a real PostgreSQL and real HTTP.

mod access;
mod books;
mod chaos;
mod faults;
mod files;
mod harness;
mod jobs;
mod limits;
mod load;
mod operations;
mod orders;
mod outages;
mod private_database;
mod stock;
mod upgrades;
mod webhooks;
