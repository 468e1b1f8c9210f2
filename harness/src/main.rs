//! The `wren-conform` command.

fn main() -> std::process::ExitCode {
    wren_conform::main()
}
