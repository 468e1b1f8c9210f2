//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.yielding() //> "yielded"
entries.collecting()
entries.yielding() //> "yielded"
entries.collecting()
entries.checkSlots() //> "slot 2"
