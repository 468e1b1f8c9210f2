//@ rule: attributes.runtime.signature-keys, foreign.method.call
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Kiln", "static fire(_)") {}
vm.interpret("main", """
  class Kiln {
    #!cone = 6
    foreign static fire(hours)
  }
  System.print(Kiln.attributes.methods.keys.toList)
""")
//> [foreign static fire(_)]
