//@ rule: slots.string.set-text
// The host overwrites and frees its text as soon as wrenSetSlotString returns.
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.setSlotString(0, "ahoy")
vm.getSlotString(0) //> "ahoy"
