//! The subjects of one script, and the passing of each step to its own.

use std::cell::RefCell;
use std::rc::Rc;

use wren_ref::{Abort, Value, Vm};

use super::session::Session;
use super::step::{Defined, Step};
use super::subject::Subject;

const MAX_SUBJECTS: usize = 8;

pub(super) struct Subjects {
    all: RefCell<[Option<Rc<Subject>>; MAX_SUBJECTS]>,
    pub session: Rc<Session>,
}

impl Subjects {
    pub(super) fn new(session: Session) -> Self {
        Subjects { all: RefCell::default(), session: Rc::new(session) }
    }

    pub(super) fn of(self: &Rc<Self>, step: &Step) -> Result<Rc<Subject>, String> {
        let mut all = self.all.borrow_mut();
        let subject = all.get_mut(step.subject).ok_or(format!("A script may make {MAX_SUBJECTS} VMs."))?;
        // These own the subject, so it must not own them.
        let owner = Rc::downgrade(self);
        let replay = move |definition: &Step, vm: &mut Vm, arguments: &[Value]| {
            owner.upgrade().ok_or("The script has ended.")?.replay(definition, vm, arguments)
        };
        Ok(subject.get_or_insert_with(|| Rc::new(Subject::new(self.session.clone(), Rc::new(replay)))).clone())
    }

    pub(super) fn kept(&self) -> usize {
        self.all.borrow().iter().flatten().filter_map(|subject| subject.kept()).sum()
    }

    /// Performs a step on a subject that is not running.
    pub(super) fn perform(self: &Rc<Self>, step: &Step) {
        self.attempt(step, |subject| subject.perform(step));
    }

    /// Performs the block of a foreign method or an allocator, which `vm` has called.
    fn replay(self: &Rc<Self>, definition: &Step, vm: &mut Vm, arguments: &[Value]) -> Result<Value, Abort> {
        self.of(definition)?.foreign_call(definition, arguments, || {
            for step in &definition.body {
                if step.subject == definition.subject {
                    self.attempt(step, |subject| subject.perform_on(step, vm));
                } else {
                    self.perform(step);
                }
            }
        })
    }

    fn attempt(self: &Rc<Self>, step: &Step, perform: impl FnOnce(&Subject) -> Defined<()>) {
        if self.session.failure.borrow().is_some() {
            return;
        }
        if let Err(reason) = self.of(step).map_err(Into::into).and_then(|subject| perform(&subject)) {
            self.session.failure.borrow_mut().get_or_insert(format!("The step {} failed: {reason}", step.name));
        }
    }
}
