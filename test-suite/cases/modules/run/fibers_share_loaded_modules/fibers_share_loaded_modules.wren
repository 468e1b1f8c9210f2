//@ rule: modules.run.once
// The second fiber finds the module already loaded.
var load = Fn.new {
  import "./anthem"
}
Fiber.new(load).call() //> playing
Fiber.new(load).call()
System.print("done") //> done
