//@ rule: modules.for.declaration
// The clash is found without loading the module.
var Speed = 1
import "./physics" for Speed //! compile error
