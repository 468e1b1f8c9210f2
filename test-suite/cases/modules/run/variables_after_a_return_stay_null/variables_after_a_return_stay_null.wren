//@ rule: modules.run.return, modules.run.once, modules.for.unreached-declaration
// The second import does not run the rest.
import "./partial"
import "./partial" for Early, Late
System.print([Early, Late]) //> [set, null]
