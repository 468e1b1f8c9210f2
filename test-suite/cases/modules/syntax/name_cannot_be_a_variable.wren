//@ rule: grammar.statement.import
// The name is fixed at compile time.
var path = "./tools"
import path //! compile error
