//@ rule: modules.for.passed-on, modules.for.snapshot
// The middle module passes on its own copy, which it has changed.
import "./dealer" for Price
System.print(Price) //> 15
