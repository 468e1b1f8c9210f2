//@ rule: embedding.interpret.copies-source
// The host overwrites and frees each source as soon as wrenInterpret returns.
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", "var hail = Fn.new { \"ahoy there\" }")
vm.interpret("main", "System.print(hail.call())") //> ahoy there
