//@ rule: control.return.value
var job = Fiber.new {
  return "early"
  Fiber.yield("late")
}
System.print(job.call()) //> early
System.print(job.isDone) //> true
