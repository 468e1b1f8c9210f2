//@ rule: embedding.order.any
import "host" for Vm
import "./entries" for Entries

var entries = Entries.new(Vm.new())
entries.aborting() //> WREN_RESULT_RUNTIME_ERROR
entries.collecting()
entries.aborting() //> WREN_RESULT_RUNTIME_ERROR
entries.collecting()
entries.checkSlots() //> "slot 2"
