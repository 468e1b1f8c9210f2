//! Shows results to people and to other programs.

pub mod comparison;
pub mod describe;
pub mod diff;
pub mod failure;
pub mod github;
mod hints;
pub mod junit;
pub mod progress;
pub mod report;
pub mod summary;
pub mod terminal;

use std::io::Write;

use crate::support::text;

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
    let _ = writeln!(anstream::stderr(), "{note}warning{note:#}: {}", text::visible(message.as_ref()));
}
