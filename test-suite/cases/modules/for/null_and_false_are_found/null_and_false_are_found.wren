//@ rule: modules.for.any-variable
// A variable exists whatever it holds.
import "./blanks" for unset, off, zero
System.print([unset, off, zero]) //> [null, false, 0]
