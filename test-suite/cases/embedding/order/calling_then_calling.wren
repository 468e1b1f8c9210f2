//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.calling() //> 7
entries.calling() //> 7
entries.calling() //> 7
entries.calling() //> 7
entries.checkSlots() //> "slot 2"
