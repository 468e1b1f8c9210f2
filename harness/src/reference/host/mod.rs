//! The built-in module `host` for the reference, through which a test drives the embedding API.
//!
//! A script makes further VMs, called subjects, and has steps performed on them. This is written on the public API of
//! `wren_ref` alone, and so is also a model for providing the module in a language other than C.

mod callbacks;
mod console;
mod session;
mod slots;
mod step;
mod subject;
mod subjects;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use session::Session;
use step::Step;
use subjects::Subjects;
use wren_ref::{Abort, Error, ForeignMethod, Host, Value, Vm};

use super::setup::Setup;

pub(super) const NAME: &str = "host";
pub(super) const SOURCE: &str = include_str!("host.wren");

/// Binds the two foreign methods of [`SOURCE`], for one run of one script.
#[derive(Clone)]
pub(super) struct HostModule(Rc<Subjects>);

impl HostModule {
    /// A step may print up to `room` bytes. Subjects are set up as the script's own VM is.
    pub(super) fn new(room: usize, setup: Setup) -> Self {
        HostModule(Rc::new(Subjects::new(Session::new(room, setup))))
    }

    /// The bytes that the subjects hold after a collection.
    pub(super) fn kept(&self) -> usize {
        self.0.kept()
    }

    /// How the script ended, given how its own VM says it did: a subject that ran out of time or fuel ends it too.
    pub(super) fn outcome(&self, result: Result<(), Error>) -> Result<(), Error> {
        self.0.session.limit_met.take().map_or(result, Err)
    }
}

impl Host for HostModule {
    fn bind_method(&mut self, module: &str, _class: &str, signature: &str) -> Option<ForeignMethod> {
        let method = match (module, signature) {
            (NAME, "static perform_(_)") => perform,
            (NAME, "static define_(_,_)") => define,
            _ => return None,
        };
        let subjects = self.0.clone();
        Some(ForeignMethod::new(move |script, arguments| method(&subjects, script, arguments)))
    }
}

fn perform(subjects: &Rc<Subjects>, script: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    subjects.perform(&Step::read(script, &arguments[1])?);
    Ok(Value::String(subjects.session.take_printed()?))
}

fn define(subjects: &Rc<Subjects>, script: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    let step = Step::read(script, &arguments[1])?.with_body(script, &arguments[2])?;
    subjects.of(&step)?.callbacks.define(step);
    Ok(Value::Null)
}
