//! The part to write for your own interpreter. Here `wren_ref` stands in for it.

use std::io::Write;

use wren_conform::{Implementation, Script, ScriptError};
use wren_ref::{Error, Limits, ModuleLoader, Vm};

pub(crate) struct Interpreter;

impl Implementation for Interpreter {
    fn run(&self, script: &Script, output: &mut dyn Write) -> Result<(), ScriptError> {
        let mut vm = Vm::new(Modules(script.clone()), output, Limits::default());
        vm.run(script.module(), script.source()).map_err(|error| match error {
            Error::Compile(error) => ScriptError::Compile { line: Some(error.line) },
            Error::Runtime(error) => {
                let frame = error.frames.iter().find(|frame| frame.module == script.module());
                ScriptError::Runtime { line: frame.map(|frame| frame.line), message: error.message }
            }
            other => panic!("{other}"),
        })
    }
}

struct Modules(Script);

impl ModuleLoader for Modules {
    fn resolve(&mut self, importer: &str, name: &str) -> Option<String> {
        Some(self.0.resolve(importer, name))
    }

    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        self.0.load(name).map(<[u8]>::to_vec)
    }
}
