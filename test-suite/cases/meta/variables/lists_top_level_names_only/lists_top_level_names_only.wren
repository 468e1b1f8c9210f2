//@ rule: meta.variables.names, modules.as.renames, errors.runtime.wording
import "meta" for Meta
// A failed import tells what the host calls the module.
var message = Fiber.new {
  import "./stores" for Missing
}.try()
var names = Meta.getModuleVariables(message.split(" in module '")[1][0..-3])
var candidates = ["bread", "Cask", "Reflect", "spare", "Meta", "crumb", "message"]
for (element in candidates.where {|name| names.contains(name) }) System.print(element)
//> bread
//> Cask
//> Reflect
//> spare
