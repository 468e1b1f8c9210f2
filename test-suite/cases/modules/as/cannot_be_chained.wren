//@ rule: modules.as.syntax
// An item has one new name at most.
import "./notes" for Do as Low as Bass //! compile error
