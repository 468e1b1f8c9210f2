//! Storage for the objects of one type.

use crate::value::Handle;

/// Reports how much memory an object holds, itself included.
pub(crate) trait Measure {
    fn size(&self) -> usize;
}

/// Objects never move, so a handle is an index. A freed slot holds `T::default()` until it is used again.
#[derive(Clone, Default)]
pub(crate) struct Arena<T> {
    pub slots: Vec<T>,
    marks: Vec<bool>,
    /// Listing the slots in use makes a sweep cost what is there now, not what was there at the peak.
    used: Vec<u32>,
    free: Vec<u32>,
}

impl<T: Default + Measure> Arena<T> {
    pub(crate) fn insert(&mut self, object: T) -> Handle<T> {
        let index = match self.free.pop() {
            Some(index) => {
                self.slots[index as usize] = object;
                index
            }
            None => {
                self.slots.push(object);
                self.marks.push(false);
                self.slots.len() as u32 - 1
            }
        };
        self.used.push(index);
        Handle::new(index)
    }

    pub(crate) fn is_marked(&self, handle: Handle<T>) -> bool {
        self.marks[handle.index()]
    }

    /// Marks an object as reachable, and gives it if it was not marked before.
    pub(crate) fn mark(&mut self, handle: Handle<T>) -> Option<&mut T> {
        let was_marked = std::mem::replace(&mut self.marks[handle.index()], true);
        (!was_marked).then(|| &mut self.slots[handle.index()])
    }

    /// Frees the unmarked objects, unmarks the others, and gives the size of those.
    pub(crate) fn sweep(&mut self) -> usize {
        let mut size = 0;
        self.used.retain(|&index| {
            let is_live = std::mem::take(&mut self.marks[index as usize]);
            if is_live {
                size += self.slots[index as usize].size();
            } else {
                self.slots[index as usize] = T::default();
                self.free.push(index);
            }
            is_live
        });
        size
    }
}
