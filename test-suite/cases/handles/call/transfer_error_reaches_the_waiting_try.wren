//@ rule: handles.call.transfer-error
import "host" for Vm

var vm = Vm.new({"errorFn": "log"})
vm.interpret("main", """
  var reader = Fiber.new {
    Fiber.suspend()
    System.print("read")
  }
  System.print([reader.try()])
""")
vm.makeCallHandle("transferError(_)", "fail")
vm.ensureSlots(2)
vm.getVariable("main", "reader", 0)
vm.setSlotString(1, "Disk is full.")
vm.call("fail") //> [Disk is full.]
vm.releaseHandle("fail")
vm.interpret("main", "System.print(reader.isDone)") //> true
