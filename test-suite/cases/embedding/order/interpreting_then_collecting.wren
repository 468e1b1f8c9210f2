//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.interpreting() //> interpreted
entries.collecting()
entries.interpreting() //> interpreted
entries.collecting()
entries.checkSlots() //> "slot 2"
