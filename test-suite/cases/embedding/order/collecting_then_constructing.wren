//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.collecting()
entries.constructing() //> "constructed"
entries.collecting()
entries.constructing() //> "constructed"
entries.checkSlots() //> "slot 2"
