//@ rule: foreign.method.default-result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Boat", "paint(_)") {}
vm.interpret("main", """
  class Boat {
    construct new() {}
    foreign paint(colour)
  }
  var boat = Boat.new()
  System.print(boat.paint("red") == boat)
""")
//> true
