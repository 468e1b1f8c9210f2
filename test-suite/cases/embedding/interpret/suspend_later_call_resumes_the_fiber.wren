//@ rule: embedding.interpret.suspend
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var sleeper = Fiber.current\nSystem.print(Fiber.suspend())")
System.print("between") //> between
vm.interpret("main", "sleeper.transfer(\"awake\")") //> awake
