//@ rule: variables.declare.other-forms, variables.duplicate.module
// The clash is found without loading the module.
var Speed = 1
import "./physics" for Speed //! compile error
