//@ rule: handles.call.arguments
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  class Boat {
    hail() { System.print("ahoy from the " + kind) }
    kind { "boat" }
  }
  class Ferry is Boat {
    construct new() {}
    kind { "ferry" }
  }
  var ferry = Ferry.new()
""")
vm.makeCallHandle("hail()", "hail")
vm.ensureSlots(1)
vm.getVariable("main", "ferry", 0)
vm.call("hail") //> ahoy from the ferry
