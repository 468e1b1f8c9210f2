//! The built-in module `host` for the reference, through which a test drives the embedding API.
//!
//! A script makes further VMs, called subjects, and has steps performed on them. This is written on the public API of
//! `wren_ref` alone, and so is also a model for providing the module in a language other than C.

mod callbacks;
mod session;
mod slots;
mod step;
mod subject;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use session::Session;
use step::Step;
use wren_ref::{Abort, Error, ForeignMethod, Host, Value, Vm};

pub(super) const NAME: &str = "host";
pub(super) const SOURCE: &str = include_str!("host.wren");

/// Binds the two foreign methods of [`SOURCE`], for one run of one script.
#[derive(Clone)]
pub(super) struct HostModule(Rc<Session>);

impl HostModule {
    /// A step may print up to `room` bytes. Subjects run until `should_stop`.
    pub(super) fn new(room: usize, should_stop: impl Fn() -> bool + 'static) -> Self {
        HostModule(Rc::new(Session::new(room, should_stop)))
    }

    /// How the script ended, given how its own VM says it did: a subject that ran out of time ends it too.
    pub(super) fn outcome(&self, result: Result<(), Error>) -> Result<(), Error> {
        if self.0.is_out_of_time.get() { Err(Error::OutOfTime) } else { result }
    }
}

impl Host for HostModule {
    fn bind_method(&mut self, module: &str, _class: &str, signature: &str) -> Option<ForeignMethod> {
        let method = match (module, signature) {
            (NAME, "static perform_(_)") => perform,
            (NAME, "static define_(_,_)") => define,
            _ => return None,
        };
        let session = self.0.clone();
        Some(ForeignMethod::new(move |script, arguments| method(&session, script, arguments)))
    }
}

fn perform(session: &Rc<Session>, script: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    session.perform(&Step::read(script, &arguments[1])?);
    Ok(Value::String(session.take_printed()?))
}

fn define(session: &Rc<Session>, script: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
    let step = Step::read(script, &arguments[1])?.with_body(script, &arguments[2])?;
    session.subject(&step)?.callbacks.define(step);
    Ok(Value::Null)
}
