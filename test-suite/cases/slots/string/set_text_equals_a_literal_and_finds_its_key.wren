//@ rule: slots.string.set-text, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Radio", "static heard") { vm.setSlotString(0, "ahoy") }
vm.interpret("main", """
  class Radio {
    foreign static heard
  }
  System.print([Radio.heard == "ahoy", {"ahoy": 1}[Radio.heard]])
""")
//> [true, 1]
