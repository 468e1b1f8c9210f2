//@ rule: embedding.interpret.runs
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  var bell = Fiber.new {
    Fiber.yield("ding")
    Fiber.yield("dong")
  }
  System.print(bell.call() + bell.call())
  bell.call()
  System.print(bell.isDone)
""")
//> dingdong
//> true
