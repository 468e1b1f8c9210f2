//@ rule: handles.value.persists, handles.call.function
import "host" for Vm

var vm = Vm.new()
vm.method("main", "Clock", "static onTick(_)") { vm.getSlotHandle(1, "listener") }
vm.interpret("main", """
  class Clock {
    foreign static onTick(listener)
  }
  {
    var ticks = []
    Clock.onTick {
      ticks.add(ticks.count)
      System.print(ticks)
    }
  }
""")
vm.makeCallHandle("call()", "call")
for (time in 1..2) {
  vm.collectGarbage()
  vm.ensureSlots(1)
  vm.setSlotHandle(0, "listener")
  vm.call("call")
}
//> [0]
//> [0, 1]
