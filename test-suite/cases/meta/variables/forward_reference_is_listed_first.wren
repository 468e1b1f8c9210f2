//@ rule: meta.variables.forward-order, meta.variables.names, variables.forward.null-until-declared, errors.runtime.wording
import "meta" for Meta
// A failed import tells what the host calls the module.
var message = Fiber.new {
  import "./forward" for Missing
}.try()
System.print(Meta.getModuleVariables(message.split(" in module '")[1][0..-3])[-2..-1]) //> [B, A]
