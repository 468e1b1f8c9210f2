//! The built-in classes. Each is declared in a `.wren` file, along with the methods that call back into scripts, and
//! gets its other methods from the `.rs` file of the same name.
//!
//! A method whose name ends in `_` serves the library itself, and is no part of the language. A script can still call
//! one, so each checks its arguments like any other.

pub(crate) mod arguments;
mod fiber;
mod function;
mod list;
mod map;
mod math;
mod meta;
mod num;
mod object;
mod random;
mod range;
mod string;
mod system;

use crate::heap::{Class, Control, Heap, Intrinsic, Layout, Method, Primitive};
use crate::program::{CORE, Program};
use crate::value::{Handle, Kind};

/// The name of the core library as a module. Every module starts with the variables that this has when it is made.
pub const CORE_MODULE: &str = "(core)";

/// The order is that of the variables in every module.
pub(crate) const CORE_SOURCE: &str = concat!(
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
    controls: &'static [(&'static str, Control)],
}

impl Natives {
    const NONE: Natives = Natives { kind: None, primitives: &[], intrinsics: &[], controls: &[] };
}

/// The source of `meta` or `random`.
pub(crate) fn optional_module(name: &str) -> Option<&'static [u8]> {
    match name {
        "meta" => Some(include_bytes!("meta.wren")),
        "random" => Some(include_bytes!("random.wren")),
        _ => None,
    }
}

/// Starts the core module, ready for [`CORE_SOURCE`] to run in it.
pub(crate) fn bootstrap(heap: &mut Heap, program: &mut Program) {
    program.add_module(CORE_MODULE, true);
    // No declaration can make the first three classes, since each needs the others.
    let [object, class, object_metaclass] = ["Object", "Class", "Object metaclass"].map(|text| {
        let name = heap.new_string(text);
        let class = heap.insert(Class { name, is_built_in: true, ..Class::default() });
        program.add_variable(CORE, text, class.into());
        class
    });
    heap[object].metaclass = object_metaclass;
    define_natives(heap, program, object, &object::OBJECT);
    for (subclass, superclass, natives) in [(class, object, object::CLASS), (object_metaclass, class, object::META)] {
        let methods = heap[superclass].methods.clone();
        let new = &mut heap[subclass];
        (new.methods, new.superclass, new.metaclass, new.layout) = (methods, Some(superclass), class, Layout::BuiltIn);
        define_natives(heap, program, subclass, &natives);
    }
}

/// Gives a class that a built-in module has just declared its methods that are written in Rust.
pub(crate) fn bind_natives(heap: &mut Heap, program: &mut Program, class: Handle<Class>) {
    let natives = match heap.class_name(class).as_str() {
        "Bool" => object::BOOL,
        "Fiber" => fiber::FIBER,
        "Fn" => function::prepare(heap, program, class),
        "List" => list::LIST,
        "Map" => map::MAP,
        "Meta" => meta::META,
        "Null" => object::NULL,
        "Num" => num::NUM,
        "Random" => random::prepare(heap, class),
        "Range" => range::RANGE,
        "String" => string::STRING,
        "System" => system::SYSTEM,
        _ => return,
    };
    define_natives(heap, program, class, &natives);
}

fn define_natives(heap: &mut Heap, program: &mut Program, class: Handle<Class>, natives: &Natives) {
    if let Some(kind) = natives.kind {
        heap.class_of_kind[kind as usize] = class;
        heap[class].layout = Layout::BuiltIn;
    }
    let primitives = natives.primitives.iter().map(|&(text, primitive)| (text, Method::Primitive(primitive)));
    let intrinsics = natives.intrinsics.iter().map(|&(text, intrinsic)| (text, Method::Intrinsic(intrinsic)));
    let controls = natives.controls.iter().map(|&(text, control)| (text, Method::Control(control)));
    for (text, method) in primitives.chain(intrinsics).chain(controls) {
        let (owner, text) = text.strip_prefix("static ").map_or((class, text), |text| (heap[class].metaclass, text));
        heap.define_method(owner, program.signature(text), method);
    }
}
