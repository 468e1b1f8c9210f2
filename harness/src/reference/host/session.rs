//! What the subjects of one script share.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wren_ref::{Error, Vm};

use super::console::Console;
use crate::reference::setup::Setup;

pub(super) struct Session {
    /// That of the script's own VM.
    pub setup: Setup,
    pub console: Console,
    /// How many finalizers have run.
    pub finalized: Rc<Cell<usize>>,
    /// The bytes that the subjects with a `reallocateFn` hold, by their own account.
    pub held: Cell<usize>,
    /// What `markHeld` and `markForeign` last noted.
    pub marked_held: Cell<usize>,
    pub marked_address: Cell<usize>,
    /// Why a step could not be performed. No later one is.
    pub failure: RefCell<Option<String>>,
    /// The limit that a subject has met, which ends the script too.
    pub limit_met: RefCell<Option<Error>>,
    /// All the subjects together get as much fuel as the script itself.
    fuel_used: Cell<u64>,
}

impl Session {
    pub(super) fn new(room: usize, setup: Setup) -> Self {
        Session {
            setup,
            console: Console::new(room),
            finalized: Rc::default(),
            held: Cell::new(0),
            marked_held: Cell::new(0),
            marked_address: Cell::new(0),
            failure: RefCell::default(),
            limit_met: RefCell::default(),
            fuel_used: Cell::new(0),
        }
    }

    /// Accounts for the run or call that this subject has just ended.
    pub(super) fn charge(&self, vm: &Vm) {
        let Some((fuel, left)) = self.setup.limits.fuel.zip(vm.fuel_left()) else { return };
        self.fuel_used.set(self.fuel_used.get() + fuel.saturating_sub(left));
        if self.fuel_used.get() >= fuel {
            self.limit_met.borrow_mut().get_or_insert(Error::OutOfFuel);
        }
    }

    pub(super) fn should_stop(&self) -> bool {
        if [&self.setup.should_stop, &self.setup.should_stop_subjects].into_iter().flatten().any(|it| it()) {
            self.limit_met.borrow_mut().get_or_insert(Error::OutOfTime);
        }
        self.limit_met.borrow().is_some() || self.failure.borrow().is_some()
    }

    /// What has been printed since this was last called, unless a step has failed.
    pub(super) fn take_printed(&self) -> Result<Vec<u8>, String> {
        self.failure.borrow().clone().map_or_else(|| Ok(self.console.take()), Err)
    }
}
