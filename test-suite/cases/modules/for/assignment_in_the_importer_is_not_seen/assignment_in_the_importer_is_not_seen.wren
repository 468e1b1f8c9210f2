//@ rule: modules.for.snapshot
// An imported variable can be assigned like any other.
import "./thermostat" for Target, Read
Target = 30
System.print([Target, Read.call()]) //> [30, 18]
