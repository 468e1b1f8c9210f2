//@ module
// The ways in which a host gives a VM control. Each prints what shows that it went as it should.
class Entries {
  construct new(vm) {
    _vm = vm
    _imports = 0
    vm.foreignClass("main", "Buoy", "quiet") { vm.setSlotNewForeign(0, 0, "constructed") }
    vm.method("main", "Dock", "static refuse(_)") { vm.abortFiber(1) }
    for (n in 1..4) vm.module("chart%(n)", "var Name = \"imported\"")
    vm.interpret("main", """
      foreign class Buoy {
        construct new(depth) {}
      }
      class Dock {
        foreign static refuse(reason)
        static after(hours) { hours + 6 }
        static wait(text) {
          System.print(text)
          Fiber.suspend()
        }
        static chart1(unused) {
          import "chart1" for Name
          return Name
        }
        static chart2(unused) {
          import "chart2" for Name
          return Name
        }
        static chart3(unused) {
          import "chart3" for Name
          return Name
        }
        static chart4(unused) {
          import "chart4" for Name
          return Name
        }
      }
      var Bell = Fiber.new {|text|
        while (true) text = Fiber.yield(text + "ed")
      }
    """)
  }

  interpreting() { _vm.interpret("main", "System.print(\"interpreted\")") }

  calling() {
    send("Dock", "after(_)", 1)
    _vm.getSlotDouble(0)
  }

  constructing() {
    send("Buoy", "new(_)", 9)
    _vm.getSlotForeign(0)
  }

  importing() {
    _imports = _imports + 1
    send("Dock", "chart%(_imports)(_)", 0)
    _vm.getSlotString(0)
  }

  aborting() { send("Dock", "refuse(_)", "No berth.") }

  yielding() {
    send("Bell", "call(_)", "yield")
    _vm.getSlotString(0)
  }

  suspending() { send("Dock", "wait(_)", "suspended") }

  collecting() { _vm.collectGarbage() }

  // Fresh slots hold what is written to them, even through a collection.
  checkSlots() {
    _vm.ensureSlots(3)
    for (slot in 0..2) _vm.setSlotString(slot, "slot %(slot)")
    _vm.collectGarbage()
    _vm.getSlotString(2)
  }

  send(receiver, signature, argument) {
    _vm.makeCallHandle(signature, "method")
    _vm.ensureSlots(2)
    _vm.getVariable("main", receiver, 0)
    if (argument is Num) _vm.setSlotDouble(1, argument) else _vm.setSlotString(1, argument)
    _vm.call("method")
    _vm.releaseHandle("method")
  }
}
