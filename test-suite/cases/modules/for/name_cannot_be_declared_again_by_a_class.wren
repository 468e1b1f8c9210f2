//@ rule: variables.declare.other-forms, variables.duplicate.module
// The import came first.
import "./shapes" for Circle
class Circle {} //! compile error
