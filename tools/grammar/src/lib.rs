//! Runs the grammar of the specification's third chapter.
//!
//! Nothing here knows Wren's syntax: it is all read from the chapter, so what [`Grammar::recognise`] says owes nothing
//! to the reference interpreter's lexer or parser. This crate's tests hold the two against each other, and against the
//! suite.
//!
//! ```
//! let grammar = wren_grammar::chapter::grammar()?;
//! assert!(grammar.recognise(b"crew[0] = ship.master = null").is_ok());
//! assert_eq!(grammar.recognise(b"var a\nvar 2").unwrap_err().line, 2);
//! # Ok::<(), wren_grammar::NotationError>(())
//! ```

#![forbid(unsafe_code)]

pub mod chapter;
mod derive;
mod grammar;
mod locals;
mod notation;
mod nursery;
mod recognise;
mod reference;
mod trail;

pub use grammar::Grammar;
pub use notation::NotationError;
pub use nursery::Nursery;
pub use recognise::{Parse, SyntaxError};
pub use reference::Compilation;
