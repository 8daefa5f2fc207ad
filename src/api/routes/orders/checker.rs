//! Turns a request's body into a good order, within this server's limits on its size and on the time to check it.

use super::unserved::Supply;
use crate::api::Api;
use crate::api::http::error::{ApiError, Result};
use crate::api::http::form::{Submission, bundle};
use crate::api::routes::floor::machines::look_up;
use crate::api::routes::floor::revisions::check_top_up;
use crate::documents::{Accepted, OrderContext, Refusal, ValidationJson, read_order};
use crate::import::bundle::BundleContext;
use crate::messages::{Message, message};
use crate::nesting::Stop;
use crate::planning::{Equivalents, Fault, FaultCode, Order, Pile, Plate, Warning};
use crate::store::Store;

pub(crate) struct Checker {
    api: Api,
    catalogue: Vec<Plate>,
    equivalents: Equivalents,
    leave: Leave,
    runtime: tokio::runtime::Handle,
}

/// What a request allows outside its body.
#[derive(Clone, Copy)]
pub(crate) struct Leave {
    /// No question refuses the order.
    pub to_doubt: bool,
    /// It is no question whether the order is in the pool already.
    pub to_repeat: bool,
    /// Parts may touch if nothing states a kerf or a gap, as in the published problem. A person's order gets starting values.
    pub to_touch: bool,
}

pub(crate) async fn catalogue(store: &Store) -> Result<Vec<Plate>> {
    Ok(store.catalogue().await?.iter().map(Plate::from).collect())
}

impl Checker {
    /// Its other methods are for a blocking thread.
    pub(crate) async fn new(api: &Api, leave: Leave) -> Result<Self> {
        let equivalents = api.store.equivalents().await?;
        let catalogue = equivalents.respelled(catalogue(&api.store).await?);
        Ok(Self { api: api.clone(), catalogue, equivalents, leave, runtime: tokio::runtime::Handle::current() })
    }

    /// The order names no plate that stands for the stock: what is there is offered when it is nested.
    pub(crate) fn accept(&self, body: Submission, stop: &dyn Stop) -> Result<Accepted> {
        let mut accepted = self.check(body, stop)?;
        accepted.order.plates.retain(|plate| !plate.in_stock);
        Ok(accepted)
    }

    fn check(&self, body: Submission, stop: &dyn Stop) -> Result<Accepted> {
        let has = |refusal: &Refusal, code| refusal.faults.iter().any(|fault| fault.code == code);
        let read = match self.read(body.clone(), &self.catalogue, stop) {
            Err(refusal) if has(&refusal, FaultCode::NoCataloguePlate) => self.read(body, &self.with_stock()?, stop),
            read => read,
        };
        // The other faults of a check that was stopped may follow from what it left unread.
        let mut accepted = read.map_err(|refusal| match has(&refusal, FaultCode::TooSlow) {
            true => ApiError::fault(FaultCode::TooSlow, "", self.too_slow()),
            false => refusal.into(),
        })?;
        self.runtime.block_on(look_up(&self.api.store, &mut accepted.order))?;
        self.runtime.block_on(check_top_up(&self.api.store, &accepted.order))?;
        if !self.leave.to_touch {
            accepted.order.items.iter_mut().for_each(|item| item.is_from_file = true);
        }
        if !accepted.order.terms.pool {
            accepted.order.settle(&self.equivalents);
        } else if !self.leave.to_repeat {
            accepted.warnings.extend(self.runtime.block_on(self.api.store.repeated_orders(&accepted.order))?);
        }

        let sizes = [self.api.check_metadata(&accepted.order), self.api.settings.plan_limit.foresee(&accepted.order)];
        let faults: Vec<Fault> = sizes.into_iter().filter_map(|check| check.err()).collect();
        if faults.is_empty() { Ok(accepted.confirmed(self.leave.to_doubt)?) } else { Err(ApiError::invalid(faults)) }
    }

    /// The catalogue, and a size for each grade in stock. Few orders need it.
    fn with_stock(&self) -> Result<Vec<Plate>> {
        let stocked = self.runtime.block_on(self.api.store.stocked_grades())?;
        Ok([self.catalogue.clone(), self.equivalents.respelled(stocked.iter().map(Pile::plate).collect())].concat())
    }

    pub(super) fn validate(&self, body: Submission, stop: &dyn Stop) -> Result<ValidationJson> {
        let Accepted { order, mut warnings, .. } = self.check(body, stop)?;
        // What an order in the pool fits, and with which clearances, is known only once a job brings its own.
        let is_about_plates = |warning: &Warning| matches!(warning.code.as_str(), "too_large" | "out_of_stock");
        let is_early = |warning: &Warning| {
            order.terms.pool
                && (warning.code == "default_clearances" || order.plates.is_empty() && is_about_plates(warning))
        };
        warnings.extend(order.warnings_until(stop).into_iter().filter(|warning| !is_early(warning)));
        if order.terms.pool {
            let supply = Supply { store: &self.api.store, catalogue: &self.catalogue, equivalents: &self.equivalents };
            let mut unserved = self.runtime.block_on(supply.warnings(&order))?;
            // The order's own plates have been tried already, and more exactly.
            let is_told = |new: &Warning| warnings.iter().any(|old| is_about_plates(old) && old.pointer == new.pointer);
            unserved.retain(|warning| !is_told(warning));
            warnings.extend(unserved);
        }
        if stop.requested() {
            let detail = message!(api_warnings_may_be_missing, cause = self.too_slow());
            warnings.push(Warning::new("", "too_slow", detail));
        }
        Ok(ValidationJson {
            subproblems: order.subproblems().iter().map(Into::into).collect(),
            warnings: warnings.iter().map(Into::into).collect(),
        })
    }

    fn read(&self, body: Submission, catalogue: &[Plate], stop: &dyn Stop) -> std::result::Result<Accepted, Refusal> {
        let (limits, max_drawing_edges) = (self.api.settings.limits, self.api.settings.most_drawing_edges);
        match body {
            Submission::Document(json) => {
                read_order(&json, &OrderContext { limits, catalogue, stop, ..OrderContext::default() })
            }
            Submission::Form(parts) => {
                bundle(parts).read(&BundleContext { limits, max_drawing_edges, catalogue, finder: None, stop })
            }
        }
    }

    fn too_slow(&self) -> Message {
        message!(api_check_too_slow, seconds = self.api.settings.check_time.as_secs())
    }
}

impl Api {
    pub(super) fn check_metadata(&self, order: &Order) -> std::result::Result<(), Fault> {
        let most_bytes = self.settings.most_metadata_bytes;
        if order.metadata.as_ref().is_some_and(|metadata| metadata.len() > most_bytes) {
            let detail = message!(api_metadata_too_long, limit = most_bytes >> 10);
            return Err(FaultCode::TooLong.at("/metadata", detail));
        }
        Ok(())
    }
}
