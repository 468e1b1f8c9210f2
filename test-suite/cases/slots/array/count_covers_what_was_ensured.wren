//@ rule: slots.array.count
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(3)
vm.hasSlots(3) //> true
vm.ensureSlots(300)
vm.hasSlots(300) //> true
