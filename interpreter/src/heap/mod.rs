//! Where objects live.

mod account;
mod arena;
mod code;
mod collector;
mod instances;
mod key;
mod map;
mod objects;
mod signatures;
mod stack;

use std::ops::{Index, IndexMut};

use arena::{Arena, Measure};
pub(crate) use code::Code;
pub(crate) use instances::Instance;
use instances::Instances;
pub(crate) use map::{Map, Slot};
pub(crate) use objects::*;

use crate::bytecode::Signature;
use crate::error::Fallible;
use crate::value::{Handle, Kind, Object, Value};

/// The most fields that an instance has, inherited ones included.
pub(crate) const MAX_FIELDS: usize = 255;

#[derive(Clone, Default)]
pub(crate) struct Heap {
    pub instances: Instances,
    strings: Arena<Str>,
    lists: Arena<List>,
    maps: Arena<Map>,
    ranges: Arena<Range>,
    cells: Arena<Cell>,
    closures: Arena<Closure>,
    classes: Arena<Class>,
    fibers: Arena<Fiber>,
    host_data: Arena<HostData>,
    /// The class of each kind of value that does not record its own.
    pub class_of_kind: [Handle<Class>; Kind::ALL.len()],
    /// A walk of a map flips these bits of each slot's position. They are 0, unless a tool wants another order.
    pub map_order: usize,
    /// The work left, in bytes handled, until the VM pauses to collect garbage and check its limits.
    pub credit: i64,
    /// The size of what survived the last collection and of everything made since.
    size: usize,
    next_collection: usize,
    limit: usize,
    growth_percent: usize,
    min_growth: usize,
    is_over_limit: bool,
    has_run_out: std::cell::Cell<bool>,
}

/// An object that has an arena in the heap.
pub(crate) trait Stored: Sized + Default + Measure {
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
    closures: Closure = Closure, classes: Class = Class, fibers: Fiber = Fiber, host_data: HostData = HostData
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

/// All that the compiler needs of the heap. Unlike the whole, which holds the host's data, it can be lent to a thread.
pub(crate) struct StringMaker<'a> {
    strings: &'a mut Arena<Str>,
    heap_size: &'a mut usize,
}

impl StringMaker<'_> {
    pub(crate) fn make(&mut self, bytes: &[u8]) -> Value {
        let string = Str::new(Bytes::from_slice(bytes));
        *self.heap_size += string.size();
        self.strings.insert(string).into()
    }

    pub(crate) fn reborrow(&mut self) -> StringMaker<'_> {
        StringMaker { strings: self.strings, heap_size: self.heap_size }
    }
}

/// Making objects.
impl Heap {
    pub(crate) fn string_maker(&mut self) -> StringMaker<'_> {
        StringMaker { strings: &mut self.strings, heap_size: &mut self.size }
    }

    pub(crate) fn insert<T: Stored>(&mut self, object: T) -> Handle<T> {
        self.note_allocation(object.size());
        T::arena_mut(self).insert(object)
    }

    pub(crate) fn new_string(&mut self, bytes: impl AsRef<[u8]>) -> Value {
        self.insert(Str::new(Bytes::from_slice(bytes.as_ref()))).into()
    }

    pub(crate) fn new_list(&mut self, elements: Vec<Value>) -> Value {
        self.insert(List { elements }).into()
    }

    #[inline]
    pub(crate) fn new_instance(&mut self, class: Handle<Class>) -> Value {
        let field_count = self[class].field_count;
        self.note_allocation(Instances::size(field_count));
        self.instances.insert(class, field_count).into()
    }

    /// Joins values that are all strings.
    pub(crate) fn concatenate(&mut self, strings: &[Value]) -> Fallible<Value> {
        let length = strings.iter().fold(0, |length: usize, &string| length.saturating_add(self.bytes(string).len()));
        self.check_size(length, 1)?;
        let mut bytes = Bytes::with_capacity(length);
        strings.iter().for_each(|&string| bytes.extend_from_slice(self.bytes(string)));
        self.spend(size_of_val(strings));
        Ok(self.insert(Str::new(bytes)).into())
    }

    #[inline]
    pub(crate) fn append(&mut self, list: Handle<List>, element: Value) -> Fallible<()> {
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

    pub(crate) fn list_insert(&mut self, list: Handle<List>, position: usize, element: Value) -> Fallible<()> {
        self.append(list, element)?;
        self.spend(size_of_val(&self[list].elements[position..]));
        self[list].elements[position..].rotate_right(1);
        Ok(())
    }

    pub(crate) fn list_remove(&mut self, list: Handle<List>, position: usize) -> Value {
        self.spend(size_of_val(&self[list].elements[position..]));
        self[list].elements.remove(position)
    }

    pub(crate) fn define_method(&mut self, class: Handle<Class>, signature: Signature, method: Method) {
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
    pub(crate) fn bytes(&self, string: Value) -> &[u8] {
        &self[string.assume::<Str>()].bytes
    }

    #[inline]
    pub(crate) fn class_of(&self, value: Value) -> Handle<Class> {
        if let Some(instance) = value.to::<Instance>() {
            self.instances.class(instance)
        } else if let Some(class) = value.to::<Class>() {
            self[class].metaclass
        } else {
            self.class_of_kind[value.kind_index()]
        }
    }

    pub(crate) fn class_name(&self, class: Handle<Class>) -> String {
        String::from_utf8_lossy(self.bytes(self[class].name)).into_owned()
    }

    /// `Object.same(_,_)`: strings and ranges by their contents, numbers by their bits, and the rest by identity.
    // Spec: object.same
    #[inline]
    pub(crate) fn same(&self, left: Value, right: Value) -> bool {
        left == right || (right.is(Kind::String) || right.is(Kind::Range)) && self.have_same_contents(left, right)
    }

    #[inline]
    fn have_same_contents(&self, left: Value, right: Value) -> bool {
        if let (Some(left), Some(right)) = (left.to::<Str>(), right.to::<Str>()) {
            self[left] == self[right]
        } else if let (Some(left), Some(right)) = (left.to::<Range>(), right.to::<Range>()) {
            self[left] == self[right]
        } else {
            false
        }
    }

    /// The built-in `==`, which differs from [`Heap::same`] in that 0 equals -0 and NaN equals nothing.
    // Spec: object.equality, object.inequality
    #[inline]
    pub(crate) fn equal(&mut self, left: Value, right: Value) -> bool {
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
