//! Where subjects and steps print, until the script passes that on as its own output.

use std::cell::RefCell;
use std::fmt::Display;
use std::io::{self, Write};
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct Console {
    printed: Rc<RefCell<Vec<u8>>>,
    room: usize,
}

impl Console {
    /// One that holds up to `room` bytes.
    pub(super) fn new(room: usize) -> Self {
        Console { printed: Rc::default(), room }
    }

    pub(super) fn take(&self) -> Vec<u8> {
        self.printed.take()
    }

    pub(super) fn print(&self, line: impl Display) {
        self.print_bytes(line.to_string().as_bytes());
    }

    /// An overflow is not lost here: what was kept is already more than the script may print.
    pub(super) fn print_bytes(&self, line: &[u8]) {
        self.clone().write_all(&[line, b"\n"].concat()).ok();
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut printed = self.printed.borrow_mut();
        if printed.len() > self.room {
            return Err(io::Error::other("too much output"));
        }
        printed.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
