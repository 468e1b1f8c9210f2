//@ rule: modules.failure.not-rerun, modules.run.once, modules.for.unreached-declaration
// One dependency finished, and its importer was aborted by the next.
Fiber.new {
  import "./app"
}.try() //> good ran
import "./app" for Good, Bad
import "./good"
System.print([Good, Bad]) //> [yes, null]
