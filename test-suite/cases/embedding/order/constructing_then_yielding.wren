//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.constructing() //> "constructed"
entries.yielding() //> "yielded"
entries.constructing() //> "constructed"
entries.yielding() //> "yielded"
entries.checkSlots() //> "slot 2"
