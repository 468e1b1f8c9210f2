//! Source text to bytecode, in three passes: `lexer` makes tokens, `parser` makes a tree in which every name is
//! resolved, and `emitter` lays that out as instructions. Compilation stops at the first mistake.

mod ast;
mod emitter;
mod lexer;
mod parser;

use std::thread;

use crate::bytecode::Function;
use crate::error::CompileError;
use crate::heap::StringMaker;
use crate::program::Program;
use crate::value::Handle;

/// Nesting that the parser and the emitter can follow on any thread's stack.
const SHALLOW_NESTING: usize = 48;
/// The most stack that a level of nesting takes, in a build without optimization.
const STACK_PER_LEVEL: usize = 32 << 10;

/// What a piece of source text is to be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    Module,
    Expression,
    /// An expression as it is typed at a prompt, with the end of its line.
    TypedExpression,
}

/// Source text, and how to read it.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub text: &'a [u8],
    pub module: u32,
    pub goal: Goal,
    pub max_nesting: usize,
}

/// A compile error that does not yet know its module.
#[derive(Debug)]
struct Mistake {
    line: u32,
    message: String,
    is_too_deep: bool,
    is_syntactic: bool,
    is_unfinished: bool,
}

type Compiled<T> = Result<T, Box<Mistake>>;

fn mistake(line: u32, message: String) -> Box<Mistake> {
    Box::new(Mistake { line, message, is_too_deep: false, is_syntactic: false, is_unfinished: false })
}

/// The size of source text as the compiler feels it: a comment counts for nothing, and a string for little.
pub(crate) fn count_tokens(text: &[u8]) -> usize {
    lexer::tokenize(text).count()
}

/// Adds the source's code to the program, and gives the function that runs it.
// Spec: errors.compile, grammar.error
pub(crate) fn compile(
    source: Source,
    program: &mut Program,
    mut strings: StringMaker,
) -> Result<Handle<Function>, CompileError> {
    let tokens: Vec<_> = lexer::tokenize(source.text).collect();
    let mut attempt = |max_nesting| {
        let tree = parser::parse(&tokens, Source { max_nesting, ..source }, program, strings.reborrow())?;
        emitter::emit(&tree, source.module, program)
    };
    // WebAssembly has no threads, so there the limit has to suit the stack.
    let has_threads = !cfg!(target_family = "wasm");
    let mut result = attempt(if has_threads { source.max_nesting.min(SHALLOW_NESTING) } else { source.max_nesting });
    if has_threads && result.as_ref().is_err_and(|mistake| mistake.is_too_deep) {
        // The compiler recurses as the source nests, so deep source gets a thread with a stack to match.
        let stack = (source.max_nesting.min(tokens.len()) + SHALLOW_NESTING).saturating_mul(STACK_PER_LEVEL);
        thread::scope(|scope| {
            let worker = thread::Builder::new().stack_size(stack).spawn_scoped(scope, || attempt(source.max_nesting));
            if let Ok(worker) = worker {
                result = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            }
        });
    }
    result.map_err(|mistake| {
        let Mistake { line, message, is_syntactic, is_unfinished, .. } = *mistake;
        CompileError { module: program.module(source.module).0.to_owned(), line, message, is_syntactic, is_unfinished }
    })
}
