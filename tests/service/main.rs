//! The service from outside: real processes, a real PostgreSQL and real HTTP.

mod changing;
mod floor;
mod harness;
mod languages;
mod machine_time;
mod machines;
mod manual;
mod ordering;
mod papers;
#[path = "../files/pdf.rs"]
mod pdf;
mod pooling;
mod running;
mod steel;
mod upgrades;
mod webhooks;
