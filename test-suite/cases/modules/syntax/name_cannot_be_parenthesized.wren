//@ rule: modules.syntax.name
// Import is not a function.
import("./tools") //! compile error
