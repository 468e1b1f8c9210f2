//@ rule: variables.declare.other-forms, variables.forward.lower-case, variables.forward.lower-case-line
// The same is true of a var.
var show = Fn.new { title }
import "./strings" for title //! compile error
