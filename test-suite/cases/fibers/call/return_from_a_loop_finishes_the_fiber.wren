//@ rule: fibers.call.finish
// The rest of the loop and of the function is skipped.
var search = Fiber.new {
  for (n in [3, 8, 11]) {
    if (n % 2 == 0) return n
  }
  System.print("not found")
}
System.print(search.call()) //> 8
System.print(search.isDone) //> true
