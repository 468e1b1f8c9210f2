//@ rule: handles.call.after-error
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var crew = [\"Ada\"]")
vm.makeCallHandle("mutiny()", "mutiny")
vm.ensureSlots(1)
vm.getVariable("main", "crew", 0)
vm.call("mutiny") //> WREN_RESULT_RUNTIME_ERROR
vm.interpret("main", "System.print(crew)") //> [Ada]
