//@ rule: modules.syntax.for
// Every variable has to be named.
import "./tools" for * //! compile error
