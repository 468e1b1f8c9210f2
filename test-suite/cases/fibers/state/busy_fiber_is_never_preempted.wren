//@ rule: fibers.state.cooperative
// A long loop gives a paused fiber no chance to run.
var ticks = 0
var ticker = Fiber.new {
  while (true) {
    ticks = ticks + 1
    Fiber.yield()
  }
}
ticker.call()
for (i in 1..20000) {}
System.print(ticks) //> 1
