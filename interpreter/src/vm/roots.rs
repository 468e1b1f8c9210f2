//! The objects that the host has handles to, which the collector must therefore keep.

use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicU64, Ordering};

use crate::value::Value;

/// What a handle points to. When the last clone of the handle is dropped, so is this.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Root {
    value: Value,
    vm: u64,
}

pub(crate) struct Roots {
    /// Tells this VM's handles from those of any other, to which its objects' indexes mean nothing.
    vm: u64,
    roots: Vec<Weak<Root>>,
}

impl Roots {
    pub(crate) fn new() -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        Roots { vm: MADE.fetch_add(1, Ordering::Relaxed), roots: Vec::new() }
    }

    pub(crate) fn add(&mut self, value: Value) -> Rc<Root> {
        if self.roots.len() == self.roots.capacity() {
            self.roots.retain(|root| root.strong_count() > 0);
            // With half of the room free, it is long before the next search for dropped handles.
            self.roots.reserve(self.roots.len());
        }
        let root = Rc::new(Root { value, vm: self.vm });
        self.roots.push(Rc::downgrade(&root));
        root
    }

    /// The object, unless it belongs to another VM.
    pub(crate) fn get(&self, root: &Root) -> Option<Value> {
        (root.vm == self.vm).then_some(root.value)
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = Value> {
        self.roots.iter().filter_map(|root| Some(root.upgrade()?.value))
    }
}
