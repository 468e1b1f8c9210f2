//@ rule: embedding.vm.free
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  System.print("waiting")
  Fiber.suspend()
  System.print("resumed")
""")
//> waiting
vm.freeVM()
System.print("freed") //> freed
