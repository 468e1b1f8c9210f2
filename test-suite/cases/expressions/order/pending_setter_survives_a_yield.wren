//@ rule: fibers.yield.keeps-state
var seats = ["-", "-"]
var book = Fiber.new { seats[Fiber.yield()] = Fiber.yield() }
book.call()
book.call(1)
System.print(seats) //> [-, -]
book.call("Ida")
System.print(seats) //> [-, Ida]
