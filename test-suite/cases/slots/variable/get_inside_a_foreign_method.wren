//@ rule: slots.variable.get, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Log", "static speed") { vm.getVariable("main", "knots", 0) }
vm.interpret("main", """
  class Log {
    foreign static speed
  }
  var knots = 0
  for (n in 1..2) {
    knots = n * 4
    System.print(Log.speed)
  }
""")
//> 4
//> 8
