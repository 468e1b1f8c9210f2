//@ rule: classes.field.in-function
class Pump {
  construct new() { _strokes = 0 }
  strokes { _strokes }
  worker {
    return Fiber.new {
      while (true) Fiber.yield(_strokes = _strokes + 1)
    }
  }
}
var pump = Pump.new()
var worker = pump.worker
for (i in 1..3) worker.call()
System.print(pump.strokes) //> 3
