//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.importing() //> "imported"
entries.yielding() //> "yielded"
entries.importing() //> "imported"
entries.yielding() //> "yielded"
entries.checkSlots() //> "slot 2"
