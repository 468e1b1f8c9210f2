//@ rule: modules.as.renames, modules.for.any-variable, modules.for.passed-on
// The middle module has no variable of the original name.
import "./facade" for Simple
System.print(Simple) //> works
import "./facade" for Elaborate //! runtime error
