//@ rule: grammar.statement.import
// Import is not a function.
import("./tools") //! compile error
