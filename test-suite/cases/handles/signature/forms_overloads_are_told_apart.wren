//@ rule: handles.signature.forms
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Horn {
    static blow { System.print("getter") }
    static blow() { System.print("none") }
    static blow(times) { System.print("one") }
  }
""")
for (signature in ["blow", "blow()", "blow(_)"]) {
  vm.makeCallHandle(signature, signature)
  vm.ensureSlots(2)
  vm.getVariable("main", "Horn", 0)
  vm.setSlotDouble(1, 2)
  vm.call(signature)
}
//> getter
//> none
//> one
