//@ rule: modules.cycle.not-rerun, modules.block.each-time
// Both modules have finished by the time each needs the other.
import "./even" for Even
System.print([Even.test(10), Even.test(7)]) //> [true, false]
