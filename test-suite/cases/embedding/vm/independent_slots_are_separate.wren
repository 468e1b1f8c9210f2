//@ rule: embedding.vm.independent, slots.value.number
import "host" for Vm

var north = Vm.new()
var south = Vm.new()
north.ensureSlots(1)
south.ensureSlots(1)
north.setSlotDouble(0, 66)
south.setSlotDouble(0, -66)
north.getSlotDouble(0) //> 66
south.getSlotDouble(0) //> -66
