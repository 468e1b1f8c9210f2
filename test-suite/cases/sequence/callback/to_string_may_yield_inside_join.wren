//@ rule: sequence.callback.ordinary-call, sequence.join.calls
class Gap {
  static toString { Fiber.yield("word?") }
}
var story = Fiber.new { Fiber.yield(["the", Gap, "sat"].join(" ")) }
System.print(story.call()) //> word?
System.print(story.call("owl")) //> the owl sat
