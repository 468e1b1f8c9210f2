//@ rule: modules.run.same-fiber, modules.for.binds
// Two imports of the same name are in progress at once.
var tea = Fiber.new {
  import "./tea" for Drink
  return Drink
}
var cocoa = Fiber.new {
  import "./cocoa" for Drink
  return Drink
}
tea.call()
cocoa.call()
System.print([tea.call(), cocoa.call()]) //> [tea, cocoa]
