//@ rule: functions.closure.fibers
{
  var stage = "new"
  var worker = Fiber.new {
    stage = "started"
    Fiber.yield()
    stage = stage + " and finished"
  }
  worker.call()
  System.print(stage) //> started
  stage = "paused"
  worker.call()
  System.print(stage) //> paused and finished
}
