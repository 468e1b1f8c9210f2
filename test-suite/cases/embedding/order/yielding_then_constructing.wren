//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.yielding() //> "yielded"
entries.constructing() //> "constructed"
entries.yielding() //> "yielded"
entries.constructing() //> "constructed"
entries.checkSlots() //> "slot 2"
