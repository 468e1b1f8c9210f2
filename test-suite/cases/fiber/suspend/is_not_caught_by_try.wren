//@ rule: fiber.suspend.stops
// Suspending is not an error, however deep it happens.
Fiber.new {
  [1, 2].each {|n|
    System.print(n) //> 1
    Fiber.new { Fiber.suspend() }.try()
  }
}.try()
System.print("main again")
