//@ rule: embedding.interpret.suspend, embedding.memory.collect
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  var sleeper = Fiber.new {
    var dream = ["calm", "sea"].join(" ")
    Fiber.suspend()
    System.print(dream)
  }
  sleeper.transfer()
""")
vm.collectGarbage()
vm.interpret("main", "sleeper.transfer()") //> calm sea
