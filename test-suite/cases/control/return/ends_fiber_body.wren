//@ rule: control.return.value
var job = Fiber.new {
  return "early"
  Fiber.yield("late")
}
job.call()
System.print(job.isDone) //> true
