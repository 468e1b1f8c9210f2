//@ rule: fn.call.same-fiber
var echo = Fn.new {|word, pause|
  if (pause) Fiber.yield()
  return word
}
var paused = Fiber.new { Fiber.yield(echo.call("slow", true)) }
paused.call()
System.print(echo.call("quick", false)) //> quick
System.print(paused.call()) //> slow
