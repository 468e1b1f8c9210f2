//@ rule: modules.failure.runtime-error, modules.failure.catchable
// It is not wrapped in a message about the import.
var loader = Fiber.new {
  import "./refuser"
  System.print("imported")
}
System.print(loader.try()) //> [code, 13]
