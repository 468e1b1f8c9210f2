//@ rule: modules.run.current-fiber
// No fiber is made for the module.
var importer = Fiber.new {
  import "./witness" for Seen
  return Seen
}
System.print(importer.call() == importer) //> true
