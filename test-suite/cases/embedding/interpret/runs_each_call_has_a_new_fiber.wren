//@ rule: embedding.interpret.runs
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var first = Fiber.current")
vm.interpret("main", "System.print(first == Fiber.current)") //> false
