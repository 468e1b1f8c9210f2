//@ rule: embedding.interpret.runs, slots.array.ensure
//@ silent
// Stress tries its form around this test, to tell the form's own failure from those of other tests.
import "host" for Vm

var vm = Vm.new()
vm.ensureSlots(1)
vm.interpret("main", "")
