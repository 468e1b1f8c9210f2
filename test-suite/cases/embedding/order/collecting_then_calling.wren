//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.collecting()
entries.calling() //> 7
entries.collecting()
entries.calling() //> 7
entries.checkSlots() //> "slot 2"
