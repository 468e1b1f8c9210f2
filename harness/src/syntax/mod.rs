//! The harness's one reading of Wren's text: [`scan`] gives its tokens, [`Tree`] its structure, and [`Edits`] changes it.
//!
//! All of it works on bytes, takes time in step with their number, and gives an answer for code with mistakes in it,
//! since tests and docs have those on purpose. Nothing is lost: the tokens add up to the source, and each lies in a node.

mod edits;
mod imports;
mod parser;
mod scanner;
mod strings;
mod token;
mod tree;

pub use edits::{Edited, Edits};
pub use imports::imports;
pub use parser::{MAX_NESTING, parse};
pub use scanner::{scan, tokens};
pub use token::{Token, TokenKind};
pub use tree::{Binding, Kind, Node, Tree};
