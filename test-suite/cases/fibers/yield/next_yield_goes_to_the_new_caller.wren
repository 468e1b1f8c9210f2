//@ rule: fibers.yield.forgets-caller
// The fiber answers whoever called it last.
var tickets = Fiber.new {
  for (n in 1..3) Fiber.yield(n)
}
System.print("main %(tickets.call())") //> main 1
Fiber.new { System.print("guest %(tickets.call())") }.call() //> guest 2
System.print("main %(tickets.call())") //> main 3
