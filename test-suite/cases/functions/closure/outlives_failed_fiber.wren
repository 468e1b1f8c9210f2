//@ rule: functions.closure.failed-fiber
var recorder = null
var flight = Fiber.new {
  var altitude = 900
  recorder = Fn.new { altitude = altitude + 1 }
  altitude = 40
  Fiber.abort("stalled")
}
System.print(flight.try()) //> stalled
recorder.call()
System.print(recorder.call()) //> 42
