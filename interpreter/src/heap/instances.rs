//! Storage for instances of classes that are written in Wren.

use super::Class;
use crate::value::{Handle, Kind, Object, Value};

/// The type of a handle into [`Instances`].
pub(crate) enum Instance {}

impl Object for Instance {
    const KIND: Kind = Kind::Instance;
}

/// Instances are the commonest objects, so they skip the allocator: each is a header and then its fields, in one
/// shared array. A freed run of words is reused by the next instance that has as many fields.
#[derive(Clone, Default)]
pub(crate) struct Instances {
    words: Vec<Value>,
    used: Vec<Handle<Instance>>,
    free_by_field_count: Vec<Vec<Handle<Instance>>>,
    /// The mark bit of an instance that has not been reached. Each sweep flips this, which unmarks all at once.
    unmarked: u64,
    marked_count: usize,
    marked_size: usize,
}

// A header has the class in its lower half, then a byte for the number of fields, then the mark.
const FIELD_COUNT_SHIFT: u32 = 32;
const MARK: u64 = 1 << 40;

impl Instances {
    /// The memory that one instance takes.
    pub(crate) fn size(field_count: u8) -> usize {
        (1 + usize::from(field_count)) * size_of::<Value>() + size_of::<Handle<Instance>>()
    }

    /// Makes an instance whose fields are all null.
    #[inline]
    pub(crate) fn insert(&mut self, class: Handle<Class>, field_count: u8) -> Handle<Instance> {
        let fields = usize::from(field_count);
        let instance = self.free_by_field_count.get_mut(fields).and_then(Vec::pop).unwrap_or_else(|| self.grow(fields));
        let words = &mut self.words[instance.index()..][..=fields];
        words.fill(Value::NULL);
        words[0] = Value::from_bits(class.index() as u64 | u64::from(field_count) << FIELD_COUNT_SHIFT | self.unmarked);
        self.used.push(instance);
        instance
    }

    fn grow(&mut self, fields: usize) -> Handle<Instance> {
        if self.free_by_field_count.len() <= fields {
            self.free_by_field_count.resize_with(fields + 1, Vec::new);
        }
        let start = self.words.len();
        self.words.resize(start + 1 + fields, Value::NULL);
        Handle::new(start as u32)
    }

    pub(crate) fn class(&self, instance: Handle<Instance>) -> Handle<Class> {
        Handle::new(self.words[instance.index()].bits() as u32)
    }

    pub(crate) fn field(&mut self, instance: Handle<Instance>, field: u8) -> &mut Value {
        &mut self.words[instance.index() + 1 + usize::from(field)]
    }

    /// Marks an instance as reachable, and gives its class and fields if it was not marked before.
    pub(crate) fn mark(&mut self, instance: Handle<Instance>) -> Option<(Handle<Class>, &[Value])> {
        let header = self.words[instance.index()].bits();
        if header & MARK != self.unmarked {
            return None;
        }
        self.words[instance.index()] = Value::from_bits(header ^ MARK);
        self.marked_count += 1;
        self.marked_size += Instances::size(field_count(header));
        Some((Handle::new(header as u32), &self.words[instance.index() + 1..][..field_count(header).into()]))
    }

    /// Frees the unmarked instances, unmarks the others, and gives the size of those.
    pub(crate) fn sweep(&mut self) -> usize {
        if std::mem::take(&mut self.marked_count) < self.used.len() {
            self.used.retain(|&instance| {
                let header = self.words[instance.index()].bits();
                let is_live = header & MARK != self.unmarked;
                if !is_live {
                    self.free_by_field_count[usize::from(field_count(header))].push(instance);
                }
                is_live
            });
        }
        self.unmarked ^= MARK;
        std::mem::take(&mut self.marked_size)
    }

    /// The memory held, freed runs included, since those can serve only instances of their own size.
    pub(crate) fn footprint(&self) -> usize {
        size_of_val(&self.words[..])
    }
}

fn field_count(header: u64) -> u8 {
    (header >> FIELD_COUNT_SHIFT) as u8
}
