//@ rule: modules.as.syntax
// A string is not a name.
import "./notes" for Do as "Low" //! compile error
