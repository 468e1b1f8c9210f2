//@ rule: fibers.call.resumes
// Three calls feed three different yields.
var form = Fiber.new {
  var name = Fiber.yield()
  var town = Fiber.yield()
  var year = Fiber.yield()
  System.print("%(name) of %(town), %(year)")
}
form.call()
form.call("Ada")
form.call("Leith")
form.call(1901) //> Ada of Leith, 1901
