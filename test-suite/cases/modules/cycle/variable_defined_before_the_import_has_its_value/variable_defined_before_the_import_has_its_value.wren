//@ rule: modules.cycle.current-value
// Its later assignment is not seen.
import "./lock" for Key
System.print(Key) //> key for early lock
