//@ rule: slots.array.ensure, embedding.interpret.suspend
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  var sleeper = Fiber.current
  {
    var dream = "calm"
    Fiber.suspend()
    System.print(dream)
  }
""")
vm.ensureSlots(8)
for (slot in 0...8) vm.setSlotDouble(slot, slot)
vm.interpret("main", "sleeper.transfer()") //> calm
