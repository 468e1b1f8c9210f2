//! All the code that a VM has compiled, and the variables of its modules.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::bytecode::{Call, Directive, Function, Op, Signature};
use crate::value::Value;

/// The index of the core library among the modules.
pub(crate) const CORE: u32 = 0;

/// Code is never collected, so one array holds all of it and a single index names any instruction.
#[derive(Clone, Default)]
pub(crate) struct Program {
    /// It is padded to a power of two, so that a mask can stand in for the check of every instruction's index.
    pub code: Vec<Op>,
    /// The source line of each instruction. This has no padding.
    pub lines: Vec<u32>,
    pub functions: Vec<Function>,
    /// Each is shared, so that the VM can hold one while carrying it out adds to the program.
    pub directives: Vec<Arc<Directive>>,
    /// The strings that instructions refer to. Equal literals share one object.
    pub strings: IndexMap<Vec<u8>, Value, FxBuildHasher>,
    /// The variables of every module.
    pub globals: Vec<Value>,
    /// The modules by name. The first is the core library, whose variables every other starts with.
    pub modules: IndexMap<String, Module, FxBuildHasher>,
    /// Whether each call is compiled with a [`Directive::Trace`] before it, and with no shortcut.
    pub is_traced: bool,
    signatures: IndexSet<String, FxBuildHasher>,
    /// The function through which the host calls each signature.
    callers: IndexMap<Signature, u32, FxBuildHasher>,
}

#[derive(Clone, Default)]
pub(crate) struct Module {
    /// The slot in [`Program::globals`] of each variable, in the order of first mention.
    pub variables: IndexMap<String, u32, FxBuildHasher>,
    /// The classes of a built-in module get methods written in Rust, and its code is left out of stack traces.
    pub is_built_in: bool,
    /// What each name that it has imported was last resolved to.
    pub imports: IndexMap<String, String, FxBuildHasher>,
}

impl Program {
    pub(crate) fn signature(&mut self, text: &str) -> Signature {
        let index = self.signatures.get_index_of(text);
        Signature(index.unwrap_or_else(|| self.signatures.insert_full(text.to_owned()).0) as u32)
    }

    pub(crate) fn signature_text(&self, signature: Signature) -> &str {
        &self.signatures[signature.0 as usize]
    }

    /// A function that calls the method on its receiver, with its own arguments. Stack traces leave it out.
    pub(crate) fn caller(&mut self, text: &str, arguments: u8) -> u32 {
        let signature = self.signature(text);
        if let Some(&function) = self.callers.get(&signature) {
            return function;
        }
        let call =
            Call { to: 0, receiver: 0, last: arguments.into(), window: 0, arguments, is_super: false, signature };
        let entry = self.add_code(&[Op::Call(call), Op::Return { from: 0 }], &[0, 0]);
        self.functions.push(Function {
            name: text.to_owned(),
            module: CORE,
            entry,
            registers: u16::from(arguments) + 1,
            arity: arguments,
            captures: Vec::new(),
            constructor_end: None,
        });
        *self.callers.entry(signature).or_insert(self.functions.len() as u32 - 1)
    }

    /// Adds instructions with their lines, and gives the index of the first.
    pub(crate) fn add_code(&mut self, code: &[Op], lines: &[u32]) -> u32 {
        let entry = self.lines.len();
        self.lines.extend(lines);
        self.code.resize(self.lines.len().next_power_of_two(), Op::Return { from: 0 });
        self.code[entry..][..code.len()].copy_from_slice(code);
        entry as u32
    }

    /// Adds a module that has its own copy of each core variable.
    // Spec: variables.module, modules.scope
    pub(crate) fn add_module(&mut self, name: &str, is_built_in: bool) -> u32 {
        let mut variables = self.modules.first().map(|(_, core)| core.variables.clone()).unwrap_or_default();
        for slot in variables.values_mut() {
            self.globals.push(self.globals[*slot as usize]);
            *slot = self.globals.len() as u32 - 1;
        }
        self.modules.insert_full(name.to_owned(), Module { variables, is_built_in, ..Module::default() }).0 as u32
    }

    /// Undoes [`Program::add_module`] for a module of which no code has run.
    pub(crate) fn remove_last_module(&mut self) {
        let (_, module) = self.modules.pop().expect("a module was just added");
        self.globals.truncate(self.globals.len() - module.variables.len());
    }

    pub(crate) fn module(&self, index: u32) -> (&str, &Module) {
        let (name, module) = self.modules.get_index(index as usize).expect("code outlives no module");
        (name, module)
    }

    pub(crate) fn add_variable(&mut self, module: u32, name: &str, value: Value) -> u32 {
        let slot = self.globals.len() as u32;
        self.globals.push(value);
        self.modules[module as usize].variables.insert(name.to_owned(), slot);
        slot
    }

    pub(crate) fn variable(&self, module: u32, name: &str) -> Option<Value> {
        self.module(module).1.variables.get(name).map(|&slot| self.globals[slot as usize])
    }

    /// Roughly the memory that this takes, which `Meta.eval` in a loop can make grow without end.
    pub(crate) fn size(&self) -> usize {
        let named_things = self.functions.len() + self.directives.len() + self.signatures.len() + self.strings.len();
        size_of_val(&self.code[..]) + size_of_val(&self.lines[..]) + (named_things + self.globals.len()) * 128
    }
}
