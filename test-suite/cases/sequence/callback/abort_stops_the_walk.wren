//@ rule: sequence.callback.ordinary-call
var seen = []
var walk = Fiber.new {
  (1..5).each {|n|
    seen.add(n)
    if (n == 2) Fiber.abort("tripped")
  }
}
System.print(walk.try()) //> tripped
System.print(seen) //> [1, 2]
