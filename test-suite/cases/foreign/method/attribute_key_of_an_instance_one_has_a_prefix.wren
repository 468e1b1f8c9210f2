//@ rule: attributes.runtime.other-prefixes, foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Kiln", "fire(_)") {}
vm.interpret("main", """
  class Kiln {
    #!cone = 6
    foreign fire(hours)
  }
  System.print(Kiln.attributes.methods.keys.toList)
""")
//> [foreign fire(_)]
