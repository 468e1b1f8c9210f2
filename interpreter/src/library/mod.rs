//! The built-in classes. Each is declared in a `.wren` file, along with the methods that call back into scripts, and
//! gets its other methods from the `.rs` file of the same name.
//!
//! A method whose name ends in `_` serves the library itself, and is no part of the language. A script can still call
//! one, so each checks its arguments like any other.

mod arguments;
mod fiber;
mod function;
mod list;
mod map;
mod meta;
mod num;
mod object;
mod random;
mod range;
mod string;
mod system;

use crate::heap::{Class, Intrinsic, Layout, Method, Primitive};
use crate::program::CORE;
use crate::value::{Handle, Kind};
use crate::vm::Vm;

/// The order is that of the variables in every module.
const CORE_SOURCE: &str = concat!(
    include_str!("basics.wren"),
    include_str!("sequence.wren"),
    include_str!("string.wren"),
    include_str!("list.wren"),
    include_str!("map.wren"),
    include_str!("range.wren"),
    include_str!("system.wren"),
    include_str!("class_attributes.wren"),
);

/// The part of a class that is written in Rust. A static method's signature starts with `static `.
struct Natives {
    /// The kind of value that belongs to the class, unless that is plain instances.
    kind: Option<Kind>,
    primitives: &'static [(&'static str, Primitive)],
    intrinsics: &'static [(&'static str, Intrinsic)],
}

impl Natives {
    const NONE: Natives = Natives { kind: None, primitives: &[], intrinsics: &[] };
}

/// The source of `meta` or `random`.
pub fn optional_module(name: &str) -> Option<&'static [u8]> {
    match name {
        "meta" => Some(include_bytes!("meta.wren")),
        "random" => Some(include_bytes!("random.wren")),
        _ => None,
    }
}

pub fn load_core(vm: &mut Vm) {
    const NAME: &str = "(core)";
    vm.program.add_module(NAME, true);
    // No declaration can make the first three classes, since each needs the others.
    let [object, class, object_metaclass] = ["Object", "Class", "Object metaclass"].map(|text| {
        let name = vm.heap.new_string(text);
        let class = vm.heap.insert(Class { name, ..Class::default() });
        vm.program.add_variable(CORE, text, class.into());
        class
    });
    vm.heap[object].metaclass = object_metaclass;
    define_natives(vm, object, &object::OBJECT);
    for (subclass, superclass, natives) in [(class, object, object::CLASS), (object_metaclass, class, object::META)] {
        let methods = vm.heap[superclass].methods.clone();
        let new = &mut vm.heap[subclass];
        (new.methods, new.superclass, new.metaclass, new.layout) = (methods, Some(superclass), class, Layout::BuiltIn);
        define_natives(vm, subclass, &natives);
    }
    vm.run(NAME, CORE_SOURCE.as_bytes()).expect("the core library is valid Wren");
    vm.collect_garbage().ok();
}

/// Gives a class that a built-in module has just declared its methods that are written in Rust.
pub fn bind_natives(vm: &mut Vm, class: Handle<Class>) {
    let natives = match vm.heap.class_name(class).as_str() {
        "Bool" => object::BOOL,
        "Fiber" => fiber::FIBER,
        "Fn" => function::prepare(vm, class),
        "List" => list::LIST,
        "Map" => map::MAP,
        "Meta" => meta::META,
        "Null" => object::NULL,
        "Num" => num::NUM,
        "Random" => random::prepare(vm, class),
        "Range" => range::RANGE,
        "String" => string::STRING,
        "System" => system::SYSTEM,
        _ => return,
    };
    define_natives(vm, class, &natives);
}

fn define_natives(vm: &mut Vm, class: Handle<Class>, natives: &Natives) {
    if let Some(kind) = natives.kind {
        vm.heap.class_of_kind[kind as usize] = class;
        vm.heap[class].layout = Layout::BuiltIn;
    }
    let primitives = natives.primitives.iter().map(|&(text, primitive)| (text, Method::Primitive(primitive)));
    let intrinsics = natives.intrinsics.iter().map(|&(text, intrinsic)| (text, Method::Intrinsic(intrinsic)));
    for (text, method) in primitives.chain(intrinsics) {
        let (owner, text) = text.strip_prefix("static ").map_or((class, text), |text| (vm.heap[class].metaclass, text));
        vm.heap.define_method(owner, vm.program.signature(text), method);
    }
}

impl Vm<'_> {
    /// The signatures that the class in this variable itself defines. Tests hold these against the spec.
    #[doc(hidden)]
    pub fn own_signatures(&self, module: &str, variable: &str) -> Option<Vec<String>> {
        let class =
            self.program.variable(self.program.modules.get_index_of(module)? as u32, variable)?.to::<Class>()?;
        let own = |class: Handle<Class>, prefix: &'static str| {
            let texts = self.heap[class].signatures.iter().map(|&signature| self.program.signature_text(signature));
            texts.map(move |text| format!("{prefix}{text}"))
        };
        // `Class` is its own metaclass, and so has no static methods.
        let metaclass = Some(self.heap[class].metaclass).filter(|&metaclass| metaclass != class);
        Some(own(class, "").chain(metaclass.into_iter().flat_map(|metaclass| own(metaclass, "static "))).collect())
    }
}
