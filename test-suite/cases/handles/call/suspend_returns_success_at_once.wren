//@ rule: handles.call.suspend
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Crew {
    static sleep() {
      System.print("asleep")
      Fiber.suspend()
      System.print("awake")
    }
  }
""")
vm.makeCallHandle("sleep()", "sleep")
vm.ensureSlots(1)
vm.getVariable("main", "Crew", 0)
vm.call("sleep") //> asleep
