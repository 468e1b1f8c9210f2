//! What the command needs of the system, and a library must leave to its host. Nothing here is about Wren.

pub(crate) mod interrupts;
pub(crate) mod parallel;
pub(crate) mod wildcards;
