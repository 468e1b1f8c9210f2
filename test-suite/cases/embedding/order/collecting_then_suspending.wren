//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.collecting()
entries.suspending() //> suspended
entries.collecting()
entries.suspending() //> suspended
entries.checkSlots() //> "slot 2"
