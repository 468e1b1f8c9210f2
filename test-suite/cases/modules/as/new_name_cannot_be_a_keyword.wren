//@ rule: modules.as.syntax
// It is declared like any variable.
import "./school" for Form as class //! compile error
