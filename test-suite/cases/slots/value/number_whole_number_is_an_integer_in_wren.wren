//@ rule: slots.value.number, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Dial", "static mark") { vm.setSlotDouble(0, 2) }
vm.interpret("main", """
  class Dial {
    foreign static mark
  }
  System.print(["slow", "half", "full"][Dial.mark])
  System.print({2: "two"}[Dial.mark])
""")
//> full
//> two
