//@ rule: modules.for.binds
// The list is in another order than the definitions, and skips one.
import "./medals" for Bronze, Gold
System.print([Gold, Bronze]) //> [1, 3]
