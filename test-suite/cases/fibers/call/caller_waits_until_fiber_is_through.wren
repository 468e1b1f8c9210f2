//@ rule: fibers.call.starts
// The whole body runs inside the call.
var errand = Fiber.new {
  System.print("post office")
  System.print("bakery")
}
System.print("leaving") //> leaving
errand.call()
//> post office
//> bakery
System.print("home") //> home
