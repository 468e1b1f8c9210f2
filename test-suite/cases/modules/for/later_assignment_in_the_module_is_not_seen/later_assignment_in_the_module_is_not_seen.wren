//@ rule: modules.for.snapshot
// The module's own function sees the new value.
import "./weather" for Sky, Change
System.print(Change.call()) //> grey
System.print(Sky) //> blue
