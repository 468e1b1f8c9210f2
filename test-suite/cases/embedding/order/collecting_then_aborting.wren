//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.collecting()
entries.aborting() //> WREN_RESULT_RUNTIME_ERROR
entries.collecting()
entries.aborting() //> WREN_RESULT_RUNTIME_ERROR
entries.checkSlots() //> "slot 2"
