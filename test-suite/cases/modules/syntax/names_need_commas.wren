//@ rule: modules.syntax.for
// A space is not a separator.
import "./tools" for Wrench Saw //! compile error
