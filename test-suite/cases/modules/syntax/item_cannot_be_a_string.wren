//@ rule: modules.syntax.for
// Only the module's name is quoted.
import "./tools" for "Wrench" //! compile error
