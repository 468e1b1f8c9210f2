//@ rule: modules.as.renames, variables.declare.other-forms, variables.duplicate.module
// Two different variables are given one name.
import "./notes" for Do as Note, Re as Note //! compile error
