//@ rule: modules.for.any-variable
// Lower case and a trailing underscore hide nothing.
import "./internals" for helper_
System.print(helper_.call(4)) //> 5
