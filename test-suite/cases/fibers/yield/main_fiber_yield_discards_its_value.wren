//@ rule: fibers.yield.no-caller
// The yield is inside a method, and its value is not printed.
class Exit {
  static now() {
    System.print("leaving") //> leaving
    Fiber.yield("ignored")
    System.print("still in the method")
  }
}
Exit.now()
System.print("still in the script")
