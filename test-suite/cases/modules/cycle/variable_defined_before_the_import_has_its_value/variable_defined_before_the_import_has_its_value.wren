//@ rule: modules.cycle.current-value, modules.for.passed-on
// Its later assignment is not seen.
import "./lock" for Key
System.print(Key) //> key for early lock
