//@ rule: handles.value.round-trip, foreign.method.result
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Locker", "static put(_)") { vm.getSlotHandle(1, "kept") }
vm.method("main", "Locker", "static take()") { vm.setSlotHandle(0, "kept") }
vm.interpret("main", """
  class Locker {
    foreign static put(thing)
    foreign static take()
  }
  var bag = Fn.new {}
  Locker.put(bag)
  System.print(Object.same(Locker.take(), bag))
""")
//> true
