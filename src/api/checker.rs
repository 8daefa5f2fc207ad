//! Turns a request's body into a good order, within this server's limits on its size and on the time to check it.

use super::Api;
use super::error::{ApiError, Result};
use super::form::{Submission, bundle};
use crate::formats::bundle::BundleContext;
use crate::formats::json::{Accepted, CodedRefusal, OrderContext, PlateJson, ValidationJson, check_order};
use crate::nesting::Stop;
use crate::planning::{CodedFault, FaultCode, Order, Plate, Warning};

pub(super) struct Checker {
    api: Api,
    catalogue: Vec<PlateJson>,
}

impl Checker {
    pub(super) async fn new(api: &Api) -> Result<Self> {
        Ok(Self { api: api.clone(), catalogue: api.store.catalogue().await? })
    }

    pub(super) fn accept(&self, body: Submission, stop: &dyn Stop) -> Result<Accepted> {
        let accepted = self.read(body, stop).map_err(|refusal| {
            // The other faults of a check that was stopped may follow from what it left unread.
            let was_stopped = refusal.faults.iter().any(|fault| fault.code == FaultCode::TooSlow);
            if was_stopped {
                ApiError::invalid(vec![FaultCode::TooSlow.at("", self.too_slow())])
            } else {
                refusal.into()
            }
        })?;
        let sizes = [self.check_metadata(&accepted.order), self.api.settings.plan_limit.foresee(&accepted.order)];
        let faults: Vec<CodedFault> = sizes.into_iter().filter_map(|check| check.err()).collect();
        if faults.is_empty() { Ok(accepted) } else { Err(ApiError::invalid(faults)) }
    }

    pub(super) fn validate(&self, body: Submission, stop: &dyn Stop) -> Result<ValidationJson> {
        let Accepted { order, mut warnings } = self.accept(body, stop)?;
        warnings.extend(order.warnings());
        if stop.requested() {
            let detail = format!("the order is good, but warnings may be missing: {}", self.too_slow());
            warnings.push(Warning { pointer: String::new(), code: "too_slow", detail });
        }
        Ok(ValidationJson {
            subproblems: order.subproblems().iter().map(Into::into).collect(),
            warnings: warnings.iter().map(Into::into).collect(),
        })
    }

    fn read(&self, body: Submission, stop: &dyn Stop) -> std::result::Result<Accepted, CodedRefusal> {
        let catalogue = &self.catalogue.iter().map(Plate::from).collect::<Vec<_>>();
        let (limits, max_drawing_edges) = (self.api.settings.limits, self.api.settings.most_drawing_edges);
        match body {
            Submission::Document(json) => {
                check_order(&json, &OrderContext { limits, catalogue, ..OrderContext::default() }, stop)
            }
            Submission::Form(parts) => {
                bundle(parts).check(&BundleContext { limits, max_drawing_edges, catalogue, finder: None }, stop)
            }
        }
    }

    fn check_metadata(&self, order: &Order) -> std::result::Result<(), CodedFault> {
        let most_bytes = self.api.settings.most_metadata_bytes;
        if order.metadata.as_ref().is_some_and(|metadata| metadata.len() > most_bytes) {
            let cure = "keep the data elsewhere, and send a reference to it";
            let detail = format!("is longer than the limit of {} KiB (max-metadata-kib); {cure}", most_bytes >> 10);
            return Err(FaultCode::TooLong.at("/metadata", detail));
        }
        Ok(())
    }

    fn too_slow(&self) -> String {
        let seconds = self.api.settings.check_time.as_secs();
        format!("checking it passes the limit of {seconds} s (max-check-time); simplify its shapes, or split it")
    }
}
