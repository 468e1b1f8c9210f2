//@ rule: modules.syntax.name
// The for clause alone is not enough.
import for Wrench //! compile error
