//! What every other module needs, and is not about Wren.

pub mod capped;
pub mod diff;
pub mod error;
pub mod escape;
pub mod files;
pub mod input;
pub mod listing;
pub mod signals;
pub mod stopwatch;
pub mod text;
pub mod writer;

use std::io::Write;

/// The colors of all terminal output. `anstream` strips them where they are not wanted.
pub mod style {
    use anstyle::{AnsiColor, Style};

    pub const BAD: Style = AnsiColor::Red.on_default().bold();
    pub const GOOD: Style = AnsiColor::Green.on_default().bold();
    pub const NOTE: Style = AnsiColor::Yellow.on_default().bold();
    pub const STRONG: Style = Style::new().bold();
    pub const FAINT: Style = Style::new().dimmed();
    pub const REMOVED: Style = AnsiColor::Red.on_default();
    pub const ADDED: Style = AnsiColor::Green.on_default();
}

/// Tells of something that does not stop the command, on stderr.
pub fn warn(message: impl AsRef<str>) {
    let note = style::NOTE;
    let _ = writeln!(anstream::stderr(), "{note}warning{note:#}: {}", escape::visible(message.as_ref()));
}
