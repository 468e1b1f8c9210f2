//! `System`.

use super::Natives;
use crate::value::{Kind, Value};
use crate::vm::{Stop, Vm};

pub const SYSTEM: Natives = Natives {
    intrinsics: &[
        ("static clock", |vm, _, _| vm.give(vm.created.elapsed().as_secs_f64())),
        ("static gc()", |vm, _, _| vm.collect_garbage().and_then(|()| vm.give(Value::NULL))),
        ("static output_(_)", output),
    ],
    ..Natives::NONE
};

fn output(vm: &mut Vm, _: Value, text: Value) -> Result<(), Stop> {
    let bytes = if text.is(Kind::String) { vm.heap.bytes(text) } else { b"[invalid toString]" };
    // What a NUL does is unspecified. In C Wren it ends the text, and Wren's own tests count on that.
    let bytes = &bytes[..memchr::memchr(0, bytes).unwrap_or(bytes.len())];
    vm.output.write_all(bytes).map_err(|error| Stop::Fatal(error.into()))?;
    vm.heap.spend(bytes.len());
    vm.give(Value::NULL)
}
