//@ rule: modules.for.declaration
// The same is true of a var.
var show = Fn.new { title }
import "./strings" for title //! compile error
