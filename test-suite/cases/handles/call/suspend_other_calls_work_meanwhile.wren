//@ rule: handles.call.suspend
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Crew {
    static sleep(dream) {
      __sleeper = Fiber.current
      Fiber.suspend()
      System.print(dream)
    }
    static wake(unused) { __sleeper.transfer() }
  }
""")
for (signature in ["sleep(_)", "wake(_)"]) {
  vm.makeCallHandle(signature, signature)
  vm.ensureSlots(2)
  vm.getVariable("main", "Crew", 0)
  vm.setSlotString(1, "given to " + signature)
  vm.call(signature)
}
//> given to sleep(_)
