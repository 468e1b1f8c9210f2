//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.collecting()
entries.importing() //> "imported"
entries.collecting()
entries.importing() //> "imported"
entries.checkSlots() //> "slot 2"
