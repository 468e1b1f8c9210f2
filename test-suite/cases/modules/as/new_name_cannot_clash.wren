//@ rule: modules.as.renames, modules.for.declaration
// Two different variables are given one name.
import "./notes" for Do as Note, Re as Note //! compile error
