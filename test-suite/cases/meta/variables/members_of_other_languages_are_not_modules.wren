//@ rule: meta.variables.unknown-module
import "meta" for Meta

for (name in ["constructor", "toString", "valueOf", "__proto__"]) {
  var attempt = Fiber.new { Meta.getModuleVariables(name) }
  attempt.try()
  System.print(attempt.error != null)
}
//> true
//> true
//> true
//> true
