//@ rule: errors.runtime.stops
// None of the three levels reaches its second print.
class Cave {
  static enter(depth) {
    System.write(depth)
    if (depth == 3) Fiber.abort(" dark")
    enter(depth + 1)
    System.write("left")
  }
}
System.print(Fiber.new { Cave.enter(1) }.try()) //> 123 dark
