//@ rule: system.gc.any-moment
// Asking once brings the next collections forward. A fiber's stack grows while only the fiber holds its values.
var Descend = Fn.new {|depth, cargo| depth == 0 ? Fiber.yield(cargo) : Descend.call(depth - 1, cargo) }
System.gc()
var intact = 0
for (round in 1..1000) {
  if (Fiber.new { Descend.call(round % 40, "crate %(round)") }.call() == "crate %(round)") intact = intact + 1
}
System.print(intact) //> 1000
