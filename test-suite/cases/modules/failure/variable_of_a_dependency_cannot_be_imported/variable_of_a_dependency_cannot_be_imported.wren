//@ rule: modules.failure.no-variable, modules.scope.separate
// The middle module ran the other one, but did not bind its variable.
System.print("start") //> start
import "./agent" for Secret //! runtime error
