//! The harness's one reading of Wren's text.

pub mod lexer;
