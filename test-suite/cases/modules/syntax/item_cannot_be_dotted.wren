//@ rule: modules.syntax.for
// Only whole variables are imported.
import "./tools" for Wrench.size //! compile error
