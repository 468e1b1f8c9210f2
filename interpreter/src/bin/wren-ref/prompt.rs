//! The prompt. Every entry is more code of one module, so variables last from one to the next.

use std::cell::Cell;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::error::ReadlineError;
use rustyline::{Config, DefaultEditor};
use wren_ref::{Error, FileLoader, Limits, Value, Vm, WREN_VERSION};

use super::report::{self, NO_INPUT, Reporter};

const MODULE: &str = "(prompt)";

/// Whether Ctrl-C has been pressed since the last entry ended.
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Runs entries until Ctrl-D, and gives the exit code.
pub(crate) fn converse(limits: Limits) -> u8 {
    let screen = Screen::default();
    let mut vm = Vm::new(FileLoader::new(""), &screen, limits);
    vm.set_host(Reporter);
    vm.stop_when(|| IS_INTERRUPTED.load(Ordering::Relaxed));
    match read_and_run(&mut vm, &screen) {
        Ok(()) => 0,
        Err(error) => {
            report::say(format_args!("Could not use the terminal: {error}"));
            NO_INPUT
        }
    }
}

fn read_and_run(vm: &mut Vm, mut screen: &Screen) -> Result<(), Box<dyn std::error::Error>> {
    ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed))?;
    let mut editor = DefaultEditor::with_config(Config::builder().max_history_size(1000)?.build())?;
    let [major, minor, patch] = WREN_VERSION;
    writeln!(screen, "Wren {major}.{minor}.{patch}. Ctrl-C stops an entry, and Ctrl-D leaves.")?;
    let mut entry = String::new();
    loop {
        match editor.readline(if entry.is_empty() { "> " } else { "| " }) {
            // A terminal that has no line editing signals Ctrl-C, and goes on to read a new line.
            Ok(line) if IS_INTERRUPTED.swap(false, Ordering::Relaxed) => entry = line + "\n",
            Ok(line) => entry += &(line + "\n"),
            Err(ReadlineError::Interrupted) => entry.clear(),
            Err(ReadlineError::Eof) if entry.is_empty() => return Ok(()),
            Err(ReadlineError::Eof) => entry.clear(),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                report::say("That line is not UTF-8, so the entry was dropped.");
                entry.clear();
            }
            Err(error) => return Err(error.into()),
        }
        let result = run(vm, entry.as_bytes());
        IS_INTERRUPTED.store(false, Ordering::Relaxed);
        screen.end_line()?;
        match result {
            Ok(None) => {}
            Ok(Some(text)) => screen.write_all(&[b"=> ", &text[..], b"\n"].concat())?,
            Err(Error::Compile(error)) if error.is_unfinished => continue,
            Err(Error::OutOfTime) => report::say("Interrupted."),
            Err(error) => _ = report::failure(&error),
        }
        editor.add_history_entry(std::mem::take(&mut entry).trim_end())?;
    }
}

/// Runs an entry, and gives the text of its value if it is an expression.
fn run(vm: &mut Vm, entry: &[u8]) -> Result<Option<Vec<u8>>, Error> {
    let value = match vm.evaluate(MODULE, entry) {
        Ok(Some(value)) => value,
        Err(Error::Compile(as_expression)) => {
            return vm.run(MODULE, entry).map(|()| None).map_err(|error| match error {
                // What starts with `{` may be a map, though as a statement it is a block.
                Error::Compile(error) if as_expression.is_unfinished || as_expression.line > error.line => {
                    as_expression.into()
                }
                error => error,
            });
        }
        other => return other.map(|_| None),
    };
    Ok(vm.call(&value, "toString", &[])?.map(|text| match text {
        Value::String(text) => text,
        _ => b"[invalid toString]".to_vec(),
    }))
}

/// Standard output, written at once. The editor would draw its prompt over a line that is left open.
#[derive(Default)]
struct Screen {
    is_line_open: Cell<bool>,
}

impl Screen {
    fn end_line(mut self: &Self) -> io::Result<()> {
        if self.is_line_open.get() { self.write_all(b"\n") } else { Ok(()) }
    }
}

impl Write for &Screen {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        io::stdout().write_all(bytes)?;
        bytes.last().inspect(|&&last| self.is_line_open.set(last != b'\n'));
        self.flush().map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush()
    }
}
