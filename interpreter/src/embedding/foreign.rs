//! Foreign methods and instances, as the host writes them.

use std::any::{Any, type_name};
use std::rc::Rc;

use super::{Handle, Value, Word, refuse};
use crate::error::Error;
use crate::heap::{Class, HostData, Layout};
use crate::vm::{ForeignMethod, Stop, Vm};

/// What a foreign method returns to abort its fiber with this error, as `Fiber.abort(_)` does. With null, the method
/// just returns null. `?` makes one from a message or from an [`Error`].
#[derive(Clone, Debug, PartialEq)]
pub struct Abort(pub Value);

impl<T: Into<Value>> From<T> for Abort {
    fn from(error: T) -> Self {
        Abort(error.into())
    }
}

impl From<Error> for Abort {
    fn from(error: Error) -> Self {
        error.to_string().into()
    }
}

impl ForeignMethod {
    /// A method that runs `body` on the receiver and then the arguments, all in one slice.
    ///
    /// `body` may do anything with the VM but [`run`](Vm::run) and [`call`](Vm::call), which are refused.
    // Spec: foreign.abort
    pub fn new(body: impl Fn(&mut Vm, &[Value]) -> Result<Value, Abort> + 'static) -> Self {
        ForeignMethod(Rc::new(move |vm, arguments| {
            let arguments: Vec<Value> = arguments.iter().map(|&word| vm.value_of(word)).collect();
            let result = body(vm, &arguments);
            let (Ok(value) | Err(Abort(value))) = &result;
            match vm.word_of(value) {
                Ok(error) if result.is_err() && error != Word::NULL => Err(Stop::Raise(error)),
                Ok(result) => Ok(result),
                Err(refusal) => Err(Stop::Abort(refusal.to_string().into())),
            }
        }))
    }
}

/// A [`Handle`] to an instance of a foreign class, which holds a Rust value.
///
/// That value's [`Drop`] is the finalizer. It runs once: when the instance is collected, or else when the VM is
/// dropped. A handle inside the value keeps its object alive like any other, so a cycle through it lasts until then.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Foreign(pub(super) Handle);

// Spec: foreign.data
impl Foreign {
    /// Makes an instance of a foreign class, without running a constructor.
    pub fn new(vm: &mut Vm, class: &Value, data: impl Any) -> Result<Foreign, Error> {
        vm.make_room()?;
        let class = vm.word_of(class)?.to::<Class>().filter(|&class| vm.heap[class].layout == Layout::Foreign);
        let Some(class) = class else { return refuse("This is not a foreign class.") };
        let instance = vm.heap.new_instance(class);
        *vm.heap.instances.field(instance.assume(), 0) = vm.heap.insert(HostData::new(data)).into();
        Ok(Foreign(vm.hold(instance)))
    }

    /// The Rust value in the instance, which must be a `T`.
    pub fn data<'vm, T: Any>(&self, vm: &'vm mut Vm) -> Result<&'vm mut T, Error> {
        let field = vm.heap.instances.field(vm.held(&self.0)?.assume(), 0).to::<HostData>();
        let data = field.and_then(|data| Rc::get_mut(vm.heap[data].value.as_mut()?)?.downcast_mut());
        data.map_or_else(|| refuse(format!("This foreign object does not hold a {}.", type_name::<T>())), Ok)
    }

    /// Says how many bytes the Rust value owns beyond its own size, such as the contents of a `Vec`. They count toward
    /// the memory limit and the next collection, as the bytes of a foreign object do in C.
    pub fn set_extra_size(&self, vm: &mut Vm, bytes: usize) -> Result<(), Error> {
        vm.heap.check_size(bytes, 1)?;
        let field = vm.heap.instances.field(vm.held(&self.0)?.assume(), 0).to::<HostData>();
        let Some(data) = field else { return refuse("This foreign object holds no Rust value.") };
        let before = std::mem::replace(&mut vm.heap[data].extra_size, bytes);
        vm.heap.note_allocation(bytes.saturating_sub(before));
        Ok(())
    }
}
