//! Stack traces.

use super::Vm;
use crate::bytecode::{Call, Function, Op};
use crate::error::{Error, RuntimeError, StackFrame};
use crate::heap::Frame;

/// Endless recursion would otherwise give a trace of millions of lines.
const MAX_FRAMES: usize = 1000;

impl Vm<'_> {
    /// An error with the trace of these calls.
    // Spec: errors.line, errors.trace
    pub(super) fn runtime_error(&self, message: Vec<u8>, calls: &[Frame]) -> Error {
        let mut shown = (0..calls.len()).rev().filter(|&depth| !self.is_built_in(&calls[depth]));
        let mut frames = Vec::new();
        for depth in shown.by_ref().take(MAX_FRAMES) {
            let function = self.function_of(&calls[depth]);
            let module = self.program.module(function.module).0;
            let line = function.lines[last_instruction(&calls[depth])];
            frames.push(StackFrame { module: module.to_owned(), line, function: function.name.clone() });
            // C Wren runs a constructor's body from a second method, which has no name. Only `super` bypasses that.
            if let Some(line) = function.constructor_end
                && let Op::Call(Call { is_super: false, .. }) =
                    self.function_of(&calls[depth - 1]).ops[last_instruction(&calls[depth - 1])]
            {
                frames.push(StackFrame { module: module.to_owned(), line, function: String::new() });
            }
        }
        RuntimeError { message, frames, omitted_frames: shown.count() }.into()
    }

    pub(super) fn function_of(&self, frame: &Frame) -> &Function {
        &self.program.code[frame.function]
    }

    pub(super) fn is_built_in(&self, frame: &Frame) -> bool {
        self.program.module(self.function_of(frame).module).1.is_built_in
    }
}

fn last_instruction(frame: &Frame) -> usize {
    frame.pc.saturating_sub(1) as usize
}
