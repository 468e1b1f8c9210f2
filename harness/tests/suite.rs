//! The whole suite on the reference interpreter, with one case for each file.

#[path = "../examples/cargo_test/interpreter.rs"]
mod interpreter;

fn main() -> std::process::ExitCode {
    wren_conform::Suite::new(interpreter::Interpreter).run()
}
