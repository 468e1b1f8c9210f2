//@ rule: functions.arguments.too-few
var needy = Fn.new {|n| n * 2 }
var attempt = Fiber.new {
  needy.call()
  System.print("unreachable")
}
System.print(attempt.try() is String) //> true
System.print(needy.call(4)) //> 8
