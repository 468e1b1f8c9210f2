//! The host's access to lists and maps. It runs no Wren code, so foreign methods may use it.

use super::{Handle, Value, refuse};
use crate::error::Error;
use crate::heap;
use crate::vm::Vm;

/// A [`Handle`] to a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List(pub(super) Handle);

// Spec: slots.list
impl List {
    /// Makes a list of these elements.
    pub fn new(vm: &mut Vm, elements: &[Value]) -> Result<List, Error> {
        vm.make_room()?;
        let elements = elements.iter().map(|element| vm.word_of(element)).collect::<Result<_, _>>()?;
        let list = vm.heap.new_list(elements);
        Ok(List(vm.hold(list)))
    }

    /// The number of elements.
    pub fn count(&self, vm: &Vm) -> Result<usize, Error> {
        Ok(vm.heap[vm.held(&self.0)?.assume::<heap::List>()].elements.len())
    }

    /// The element at `index`, which must be below the count.
    pub fn get(&self, vm: &mut Vm, index: usize) -> Result<Value, Error> {
        let list = self.reaching(vm, index, 0)?;
        Ok(vm.value_of(vm.heap[list].elements[index]))
    }

    /// Replaces the element at `index`, which must be below the count.
    pub fn set(&self, vm: &mut Vm, index: usize, element: &Value) -> Result<(), Error> {
        let list = self.reaching(vm, index, 0)?;
        vm.heap[list].elements[index] = vm.word_of(element)?;
        Ok(())
    }

    /// Adds an element so that it is at `index`, which may be as high as the count.
    pub fn insert(&self, vm: &mut Vm, index: usize, element: &Value) -> Result<(), Error> {
        let (list, element) = (self.reaching(vm, index, 1)?, vm.word_of(element)?);
        Ok(vm.heap.list_insert(list, index, element)?)
    }

    /// Takes out the element at `index`, which must be below the count.
    pub fn remove(&self, vm: &mut Vm, index: usize) -> Result<Value, Error> {
        let element = vm.heap.list_remove(self.reaching(vm, index, 0)?, index);
        Ok(vm.value_of(element))
    }

    /// The list, if with `added` more elements it would have one at `index`.
    fn reaching(&self, vm: &Vm, index: usize, added: usize) -> Result<crate::value::Handle<heap::List>, Error> {
        let count = self.count(vm)?;
        if index >= count + added {
            return refuse(format!("Index {index} is out of bounds for a list of {count}."));
        }
        Ok(vm.held(&self.0)?.assume())
    }
}

/// A [`Handle`] to a map. As in a script, a key must be null, a Boolean, a number, a string, a range or a class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Map(pub(super) Handle);

// Spec: slots.map
impl Map {
    /// Makes an empty map.
    pub fn new(vm: &mut Vm) -> Result<Map, Error> {
        vm.make_room()?;
        let map = vm.heap.insert(heap::Map::default());
        Ok(Map(vm.hold(map)))
    }

    /// The number of entries.
    pub fn count(&self, vm: &Vm) -> Result<usize, Error> {
        Ok(vm.heap[vm.held(&self.0)?.assume::<heap::Map>()].count())
    }

    /// The value for `key`, if the map has that key.
    pub fn get(&self, vm: &mut Vm, key: &Value) -> Result<Option<Value>, Error> {
        let (map, key) = (vm.held(&self.0)?.assume(), vm.word_of(key)?);
        Ok(vm.heap.map_get(map, key)?.map(|value| vm.value_of(value)))
    }

    /// Adds an entry, or replaces its value.
    pub fn insert(&self, vm: &mut Vm, key: &Value, value: &Value) -> Result<(), Error> {
        let (map, key, value) = (vm.held(&self.0)?.assume(), vm.word_of(key)?, vm.word_of(value)?);
        Ok(vm.heap.map_insert(map, key, value)?)
    }

    /// Takes out the entry for `key`, and gives its value if there was one.
    pub fn remove(&self, vm: &mut Vm, key: &Value) -> Result<Option<Value>, Error> {
        let (map, key) = (vm.held(&self.0)?.assume(), vm.word_of(key)?);
        Ok(vm.heap.map_remove(map, key)?.map(|value| vm.value_of(value)))
    }

    /// Every key with its value, in the order in which a script would meet them.
    pub fn entries(&self, vm: &mut Vm) -> Result<Vec<(Value, Value)>, Error> {
        let slots = vm.heap[vm.held(&self.0)?.assume::<heap::Map>()].slots().to_vec();
        let entries = slots.into_iter().filter(heap::Slot::is_entry);
        Ok(entries.map(|entry| (vm.value_of(entry.key()), vm.value_of(entry.value))).collect())
    }
}
