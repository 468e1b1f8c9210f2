//! A buffer that a runaway script cannot fill the memory with.

use std::io::{self, Write};

/// Keeps what fits, and fails every write from the first that does not.
#[derive(Debug)]
pub struct Capped {
    pub bytes: Vec<u8>,
    pub has_overflowed: bool,
    capacity: usize,
}

impl Capped {
    pub fn new(capacity: usize) -> Self {
        Capped { bytes: Vec::new(), has_overflowed: false, capacity }
    }
}

impl Write for Capped {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let kept = bytes.len().min(self.capacity - self.bytes.len());
        self.bytes.extend_from_slice(&bytes[..kept]);
        self.has_overflowed |= kept < bytes.len();
        if self.has_overflowed { Err(io::Error::other("too much output")) } else { Ok(kept) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
