//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.constructing() //> "constructed"
entries.suspending() //> suspended
entries.constructing() //> "constructed"
entries.suspending() //> suspended
entries.checkSlots() //> "slot 2"
