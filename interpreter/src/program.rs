//! The modules of a VM, with their variables and their code.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::bytecode::{Call, Function, Op, Signature};
use crate::heap::Code;
use crate::value::{Handle, Value};

/// The index of the core library among the modules.
pub(crate) const CORE: u32 = 0;

/// A module and its variables last as long as the VM, since any later code can name them. Code lasts while it can run.
#[derive(Clone, Default)]
pub(crate) struct Program {
    pub code: Code,
    /// The variables of every module.
    pub globals: Vec<Value>,
    /// The modules by name. The first is the core library, whose variables every other starts with.
    pub modules: IndexMap<String, Module, FxBuildHasher>,
    /// Whether each call is compiled with a directive that traces it, and with no shortcut.
    pub is_traced: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Module {
    /// The slot in [`Program::globals`] of each variable, in the order of first mention.
    pub variables: IndexMap<String, u32, FxBuildHasher>,
    /// The classes of a built-in module get methods written in Rust, and its code is left out of stack traces.
    pub is_built_in: bool,
}

impl Program {
    pub(crate) fn signature(&mut self, text: &str) -> Signature {
        self.code.signatures.intern(text)
    }

    pub(crate) fn signature_text(&self, signature: Signature) -> &str {
        self.code.signatures.text(signature)
    }

    /// A function that calls the method on its receiver, with its own arguments. Stack traces leave it out.
    pub(crate) fn caller(&mut self, text: &str, arguments: u8) -> Handle<Function> {
        let signature = self.signature(text);
        let call =
            Call { to: 0, receiver: 0, last: arguments.into(), window: 0, arguments, is_super: false, signature };
        self.code.insert(Function {
            module: CORE,
            ops: [Op::Call(call), Op::Return { from: 0 }].into(),
            lines: [0, 0].into(),
            registers: u16::from(arguments) + 1,
            arity: arguments,
            ..Function::default()
        })
    }

    /// Adds a module that has its own copy of each core variable.
    // Spec: variables.module, modules.scope
    pub(crate) fn add_module(&mut self, name: &str, is_built_in: bool) -> u32 {
        let mut variables = self.modules.first().map(|(_, core)| core.variables.clone()).unwrap_or_default();
        for slot in variables.values_mut() {
            self.globals.push(self.globals[*slot as usize]);
            *slot = self.globals.len() as u32 - 1;
        }
        self.modules.insert_full(name.to_owned(), Module { variables, is_built_in }).0 as u32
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

    /// Roughly the memory that the modules' variables take, with their names.
    pub(crate) fn size_of_variables(&self) -> usize {
        self.globals.len() * 128
    }
}
