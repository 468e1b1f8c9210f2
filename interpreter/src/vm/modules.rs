//! Compiling and importing modules.

use super::Vm;
use crate::bytecode::Register;
use crate::compiler::{self, Goal, Source};
use crate::error::{CompileError, Fallible};
use crate::heap::Closure;
use crate::library;
use crate::value::{Handle, Value};

/// Compiling a byte takes about as long as this much other work.
const WORK_PER_SOURCE_BYTE: usize = 64;
/// Roughly the memory that a token takes while it is compiled.
const MEMORY_PER_TOKEN: usize = 64;

impl Vm<'_> {
    /// Compiles more top-level code for a module.
    pub(super) fn compile(&mut self, text: &[u8], module: u32, goal: Goal) -> Result<Handle<Closure>, CompileError> {
        let source = Source { text, module, goal, max_nesting: self.limits.nesting };
        let size_before = self.program.size();
        let function = compiler::compile(source, &mut self.program, self.heap.string_maker());
        self.heap.spend(text.len().saturating_mul(WORK_PER_SOURCE_BYTE));
        self.heap.note_allocation(self.program.size() - size_before);
        Ok(self.heap.insert(Closure::plain(function?, &self.program.functions)))
    }

    /// Refuses source that a script has made, if compiling it could take more than the memory limit.
    pub(super) fn check_source_size(&self, text: &[u8]) -> Fallible<()> {
        // Short source fits even if every byte is a token.
        let is_short = text.len() < self.limits.memory / MEMORY_PER_TOKEN;
        if is_short { Ok(()) } else { self.heap.check_size(compiler::count_tokens(text), MEMORY_PER_TOKEN) }
    }

    /// The module whose code is running.
    pub(super) fn current_module(&self) -> u32 {
        self.function_of(self.frame()).module
    }

    /// Calls the module's body in the running fiber, unless it has been imported before.
    // Spec: modules.run, modules.cycle, modules.failure, embedding.load
    pub(super) fn import(&mut self, written: &str, window: Register) -> Fallible<()> {
        let current = self.current_module();
        let importer = self.program.module(current).0;
        let name = self.loader.resolve(importer, written);
        let name = name.ok_or_else(|| format!("Could not resolve module '{written}' imported from '{importer}'."))?;
        let imports = &mut self.program.modules[current as usize].imports;
        if imports.get(written) != Some(&name) {
            imports.insert(written.to_owned(), name.clone());
        }
        if self.program.modules.contains_key(&name) {
            return Ok(());
        }
        let loaded = self.loader.load(&name);
        let source = loaded.as_deref().or_else(|| library::optional_module(&name));
        let source = source.ok_or_else(|| format!("Could not load module '{name}'."))?;
        // The module is known from now on, so that a cycle of imports ends. One that does not compile is forgotten
        // again, so that importing it fails every time.
        let module = self.program.add_module(&name, loaded.is_none());
        let closure = self.compile(source, module, Goal::Module).map_err(|error| {
            self.host.on_compile_error(&error);
            self.program.remove_last_module();
            format!("Could not compile module '{name}'.")
        })?;
        self.enter(closure, window, window)
    }

    // Spec: modules.for, modules.failure.no-variable
    pub(super) fn import_variable(&self, written: &str, variable: &str) -> Fallible<Value> {
        let name = &self.program.module(self.current_module()).1.imports[written];
        let module = self.program.modules.get_index_of(name);
        let value = module.and_then(|module| self.program.variable(module as u32, variable));
        value.ok_or_else(|| format!("Could not find a variable named '{variable}' in module '{name}'.").into())
    }
}
