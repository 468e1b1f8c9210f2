//@ rule: variables.declare.other-forms, variables.module.core-redeclared
// The module already has a variable of that name.
import "./containers" for List //! compile error
