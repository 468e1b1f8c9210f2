//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.importing() //> "imported"
entries.interpreting() //> interpreted
entries.importing() //> "imported"
entries.interpreting() //> interpreted
entries.checkSlots() //> "slot 2"
