//! `Meta`, from the optional module `meta`.

use super::Natives;
use super::arguments::string;
use crate::compiler::Goal;
use crate::error::Abort;
use crate::value::Value;
use crate::vm::{Stop, Vm};

pub const META: Natives = Natives {
    intrinsics: &[
        ("static compile(_)", |vm, _, source| compile(vm, source, Goal::Module, OnError::Report)),
        ("static compileExpression(_)", |vm, _, source| compile(vm, source, Goal::Expression, OnError::Report)),
        ("static compileOrAbort_(_)", |vm, _, source| compile(vm, source, Goal::Module, OnError::Abort)),
        ("static getModuleVariables(_)", module_variables),
    ],
    ..Natives::NONE
};

enum OnError {
    Report,
    Abort,
}

fn compile(vm: &mut Vm, source: Value, goal: Goal, on_error: OnError) -> Result<(), Stop> {
    let source = string(&vm.heap, source, "Source code")?;
    vm.check_source_size(source)?;
    let source = source.to_vec();
    match (vm.compile(&source, vm.calling_module(), goal), on_error) {
        (Ok(function), _) => vm.give(function),
        (Err(_), OnError::Abort) => Err(Abort::from("Could not compile source code.").into()),
        (Err(error), OnError::Report) => {
            vm.report(error);
            vm.give(Value::NULL)
        }
    }
}

fn module_variables(vm: &mut Vm, _: Value, name: Value) -> Result<(), Stop> {
    let name = String::from_utf8_lossy(string(&vm.heap, name, "Module name")?);
    let module = vm.program.modules.get(&*name);
    let module = module.ok_or_else(|| Abort::from(format!("Could not find a module named '{name}'.")))?;
    let names = module.variables.keys().map(|name| vm.heap.new_string(name)).collect();
    let list = vm.heap.new_list(names);
    vm.give(list)
}
