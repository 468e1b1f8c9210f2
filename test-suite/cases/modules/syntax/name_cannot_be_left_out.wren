//@ rule: grammar.statement.import
// The for clause alone is not enough.
import for Wrench //! compile error
