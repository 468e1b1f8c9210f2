//@ rule: embedding.memory.all-returned
//@ needs: custom allocator
import "host" for Vm

var vm = Vm.new({"reallocateFn": "quiet"})
vm.interpret("main", "var knots = [0x1f, 2e3, \"\\u00e9\", \"a\%(1)b\", \"\"\"raw\"\"\", \"\"\"\n  indented\n  \"\"\"]")
vm.freeVM()
vm.holdsMoreThan(0) //> false
