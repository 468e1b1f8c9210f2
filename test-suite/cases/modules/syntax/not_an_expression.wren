//@ rule: modules.syntax.position
// A module is not a value.
var tools = import "./tools" //! compile error
