//@ rule: modules.cycle.current-value, modules.failure.no-variable, modules.for.unreached-declaration
// Only variables that the running module does define come back as null.
import "./front" //! runtime error
//> null
