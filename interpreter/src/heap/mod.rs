//! Where objects live, and the account of how much memory and work they cost.

mod arena;
mod collector;
mod instances;
mod map;
mod objects;

use std::ops::{Index, IndexMut};

use arena::{Arena, Measure};
pub use instances::Instance;
use instances::Instances;
pub use map::{Map, Slot};
pub use objects::*;

use crate::bytecode::Signature;
use crate::error::{Abort, Fallible};
use crate::value::{Handle, Kind, Object, Value};

/// The most fields that an instance has, inherited ones included.
pub const MAX_FIELDS: usize = 255;

/// Handles have 32 bits, which is enough for this many bytes of the smallest objects.
const MAX_LIMIT: u64 = 12 << 30;

#[derive(Clone, Default)]
pub struct Heap {
    pub instances: Instances,
    strings: Arena<Str>,
    lists: Arena<List>,
    maps: Arena<Map>,
    ranges: Arena<Range>,
    cells: Arena<Cell>,
    closures: Arena<Closure>,
    classes: Arena<Class>,
    fibers: Arena<Fiber>,
    /// The class of each kind of value that does not record its own.
    pub class_of_kind: [Handle<Class>; Kind::ALL.len()],
    /// The work left, in bytes handled, until the VM pauses to collect garbage and check its limits.
    pub credit: isize,
    /// The size of what survived the last collection and of everything made since.
    size: usize,
    next_collection: usize,
    limit: usize,
    is_over_limit: bool,
    has_run_out: std::cell::Cell<bool>,
}

/// An object that has an arena in the heap.
pub trait Stored: Sized + Default + Measure {
    fn arena(heap: &Heap) -> &Arena<Self>;
    fn arena_mut(heap: &mut Heap) -> &mut Arena<Self>;
}

macro_rules! arenas {
    ($($field:ident: $type:ty = $kind:ident),*) => {
        $(
            impl Object for $type {
                const KIND: Kind = Kind::$kind;
            }

            impl Stored for $type {
                fn arena(heap: &Heap) -> &Arena<Self> {
                    &heap.$field
                }

                fn arena_mut(heap: &mut Heap) -> &mut Arena<Self> {
                    &mut heap.$field
                }
            }
        )*

        impl Heap {
            fn sweep_arenas(&mut self) -> usize {
                0 $(+ self.$field.sweep())*
            }
        }
    };
}

arenas! {
    strings: Str = String, lists: List = List, maps: Map = Map, ranges: Range = Range, cells: Cell = Cell,
    closures: Closure = Closure, classes: Class = Class, fibers: Fiber = Fiber
}

impl<T: Stored> Index<Handle<T>> for Heap {
    type Output = T;

    fn index(&self, handle: Handle<T>) -> &T {
        &T::arena(self).slots[handle.index()]
    }
}

impl<T: Stored> IndexMut<Handle<T>> for Heap {
    fn index_mut(&mut self, handle: Handle<T>) -> &mut T {
        &mut T::arena_mut(self).slots[handle.index()]
    }
}

/// Making objects.
impl Heap {
    pub fn insert<T: Stored>(&mut self, object: T) -> Handle<T> {
        self.note_allocation(object.size());
        T::arena_mut(self).insert(object)
    }

    pub fn new_string(&mut self, bytes: impl AsRef<[u8]>) -> Value {
        self.insert(Str::new(Bytes::from_slice(bytes.as_ref()))).into()
    }

    pub fn new_list(&mut self, elements: Vec<Value>) -> Value {
        self.insert(List { elements }).into()
    }

    #[inline]
    pub fn new_instance(&mut self, class: Handle<Class>) -> Value {
        let field_count = self[class].field_count;
        self.note_allocation(Instances::size(field_count));
        self.instances.insert(class, field_count).into()
    }

    /// Joins values that are all strings.
    pub fn concatenate(&mut self, strings: &[Value]) -> Fallible<Value> {
        let length = strings.iter().fold(0, |length: usize, &string| length.saturating_add(self.bytes(string).len()));
        self.check_size(length, 1)?;
        let mut bytes = Bytes::with_capacity(length);
        strings.iter().for_each(|&string| bytes.extend_from_slice(self.bytes(string)));
        self.spend(size_of_val(strings));
        Ok(self.insert(Str::new(bytes)).into())
    }

    #[inline]
    pub fn append(&mut self, list: Handle<List>, element: Value) -> Fallible<()> {
        let elements = &self[list].elements;
        if elements.len() == elements.capacity() {
            let growth = elements.len().max(4);
            self.check_size(elements.len() + growth, size_of::<Value>())?;
            self.note_allocation(growth * size_of::<Value>());
            self[list].elements.reserve_exact(growth);
        }
        self[list].elements.push(element);
        Ok(())
    }

    pub fn define_method(&mut self, class: Handle<Class>, signature: Signature, method: Method) {
        let index = signature.0 as usize;
        if let Some(growth) = (index + 1).checked_sub(self[class].methods.len()) {
            self.note_allocation(growth * size_of::<Method>());
            self[class].methods.resize(index + 1, Method::Missing);
        }
        self[class].methods[index] = method;
        self[class].signatures.push(signature);
    }
}

/// Looking at values.
impl Heap {
    /// The contents of a value that is known to be a string.
    pub fn bytes(&self, string: Value) -> &[u8] {
        &self[string.assume::<Str>()].bytes
    }

    #[inline]
    pub fn class_of(&self, value: Value) -> Handle<Class> {
        if let Some(instance) = value.to::<Instance>() {
            self.instances.class(instance)
        } else if let Some(class) = value.to::<Class>() {
            self[class].metaclass
        } else {
            self.class_of_kind[value.kind_index()]
        }
    }

    pub fn class_name(&self, class: Handle<Class>) -> String {
        String::from_utf8_lossy(self.bytes(self[class].name)).into_owned()
    }

    /// `Object.same(_,_)`: strings and ranges by their contents, numbers by their bits, and the rest by identity.
    #[inline]
    pub fn same(&self, left: Value, right: Value) -> bool {
        if left == right {
            true
        } else if let (Some(left), Some(right)) = (left.to::<Str>(), right.to::<Str>()) {
            // With the hashes cached, searching among many long strings reads each just once.
            let (left, right) = (&self[left], &self[right]);
            left.bytes.len() == right.bytes.len() && left.hash() == right.hash() && left.bytes == right.bytes
        } else if let (Some(left), Some(right)) = (left.to::<Range>(), right.to::<Range>()) {
            self[left] == self[right]
        } else {
            false
        }
    }

    /// The built-in `==`, which differs from [`Heap::same`] in that 0 equals -0 and NaN equals nothing.
    #[inline]
    pub fn equal(&mut self, left: Value, right: Value) -> bool {
        if let Some(left) = left.number() {
            return left == right.number_or_nan();
        }
        let is_same = self.same(left, right);
        if is_same && left != right && left.is(Kind::String) {
            self.spend(self.bytes(left).len());
        }
        is_same
    }
}

/// Keeping within the limits.
impl Heap {
    pub fn set_limit(&mut self, limit: usize) {
        self.limit = (limit as u64).min(MAX_LIMIT) as usize;
        self.next_collection = self.size + collector::MIN_GROWTH.min(limit);
    }

    /// Accounts for work on so many bytes. Whatever can take long must, or a time limit would go unnoticed.
    pub fn spend(&mut self, bytes: usize) {
        self.credit -= bytes as isize;
    }

    pub fn note_allocation(&mut self, bytes: usize) {
        self.size += bytes;
        self.spend(bytes);
    }

    /// Refuses an object that could not fit even in an empty heap, before it is allocated.
    pub fn check_size(&self, count: usize, item_size: usize) -> Fallible<()> {
        if count.saturating_mul(item_size) > self.limit { Err(self.out_of_memory()) } else { Ok(()) }
    }

    pub fn has_run_out(&self) -> bool {
        self.has_run_out.get()
    }

    pub fn out_of_memory(&self) -> Abort {
        self.has_run_out.set(true);
        format!("Out of memory: the memory limit is {} MiB.", self.limit as f64 / f64::from(1 << 20)).into()
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn is_due_for_collection(&self) -> bool {
        self.size >= self.next_collection
    }

    /// Whether more than the limit survived the last collection.
    pub fn is_over_limit(&self) -> bool {
        self.is_over_limit
    }
}
