//@ rule: meta.variables.order
import "meta" for Meta
// A failed import tells what the host calls the module.
var message = Fiber.new {
  import "./stores" for Missing
}.try()
System.print(Meta.getModuleVariables(message.split(" in module '")[1][0..-3])[-3..-1]) //> [water, Biscuit, rum]
