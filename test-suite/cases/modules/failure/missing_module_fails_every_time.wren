//@ rule: modules.failure.catchable, modules.failure.not-found
// A failed search does not register an empty module.
var load = Fn.new {
  import "./absent"
  return 0
}
System.print((1..20).count {|i| Fiber.new(load).try() is String }) //> 20
