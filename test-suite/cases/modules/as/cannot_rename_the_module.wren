//@ rule: modules.as.syntax
// There is no module object to name.
import "./notes" as Notes //! compile error
