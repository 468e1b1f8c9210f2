//@ rule: grammar.statement.import
// A space is not a separator.
import "./tools" for Wrench Saw //! compile error
