//@ rule: grammar.statement.import
// The newline is skipped, and a keyword is not a name.
import "./tools" for
var next = 1 //! compile error
