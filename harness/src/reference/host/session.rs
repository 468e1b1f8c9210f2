//! What the subjects of one script share.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::io::{self, Write};
use std::rc::Rc;

use wren_ref::Vm;

use super::step::{Defined, Step};
use super::subject::Subject;

const MAX_SUBJECTS: usize = 8;

pub(super) struct Session {
    subjects: RefCell<[Option<Rc<Subject>>; MAX_SUBJECTS]>,
    pub console: Console,
    /// How many finalizers have run.
    pub finalized: Rc<Cell<usize>>,
    pub is_out_of_time: Cell<bool>,
    should_stop: Box<dyn Fn() -> bool>,
    /// Why a step could not be performed. No later one is.
    failure: RefCell<Option<String>>,
}

impl Session {
    pub(super) fn new(room: usize, should_stop: impl Fn() -> bool + 'static) -> Self {
        Session {
            subjects: RefCell::default(),
            console: Console { printed: Rc::default(), room },
            finalized: Rc::default(),
            is_out_of_time: Cell::new(false),
            should_stop: Box::new(should_stop),
            failure: RefCell::default(),
        }
    }

    pub(super) fn subject(self: &Rc<Self>, step: &Step) -> Result<Rc<Subject>, String> {
        let mut subjects = self.subjects.borrow_mut();
        let subject = subjects.get_mut(step.subject).ok_or(format!("A script may make {MAX_SUBJECTS} VMs."))?;
        Ok(subject.get_or_insert_with(|| Rc::new(Subject::new(self))).clone())
    }

    pub(super) fn should_stop(&self) -> bool {
        self.is_out_of_time.set(self.is_out_of_time.get() || (self.should_stop)());
        self.is_out_of_time.get() || self.failure.borrow().is_some()
    }

    /// Performs a step on a subject that is not running.
    pub(super) fn perform(self: &Rc<Self>, step: &Step) {
        self.attempt(step, |subject| subject.perform(self, step));
    }

    /// Performs the block of a foreign method or an allocator, which `vm` has called.
    pub(super) fn replay(self: &Rc<Self>, definition: &Step, vm: &mut Vm) {
        for step in &definition.body {
            if step.subject == definition.subject {
                self.attempt(step, |subject| subject.perform_on(self, step, vm));
            } else {
                self.perform(step);
            }
        }
    }

    fn attempt(self: &Rc<Self>, step: &Step, perform: impl FnOnce(&Subject) -> Defined<()>) {
        if self.failure.borrow().is_some() {
            return;
        }
        if let Err(reason) = self.subject(step).map_err(Into::into).and_then(|subject| perform(&subject)) {
            self.failure.borrow_mut().get_or_insert(format!("The step {} failed: {reason}", step.name));
        }
    }

    /// What has been printed since this was last called, unless a step has failed.
    pub(super) fn take_printed(&self) -> Result<Vec<u8>, String> {
        self.failure.borrow().clone().map_or_else(|| Ok(self.console.printed.take()), Err)
    }
}

/// Where subjects and steps print, until the script passes that on as its own output.
#[derive(Clone)]
pub(super) struct Console {
    printed: Rc<RefCell<Vec<u8>>>,
    room: usize,
}

impl Console {
    pub(super) fn print(&self, line: impl Display) {
        self.print_bytes(line.to_string().as_bytes());
    }

    /// An overflow is not lost here: what was kept is already more than the script may print.
    pub(super) fn print_bytes(&self, line: &[u8]) {
        self.clone().write_all(&[line, b"\n"].concat()).ok();
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut printed = self.printed.borrow_mut();
        if printed.len() > self.room {
            return Err(io::Error::other("too much output"));
        }
        printed.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
