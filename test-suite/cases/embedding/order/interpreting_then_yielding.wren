//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.interpreting() //> interpreted
entries.yielding() //> "yielded"
entries.interpreting() //> interpreted
entries.yielding() //> "yielded"
entries.checkSlots() //> "slot 2"
