//@ rule: modules.for.binds
// Neither case nor a common prefix confuses them.
import "./words" for Cart, car, Car
System.print([Cart, car, Car]) //> [1, 2, 3]
