//@ rule: embedding.heap.any-setting, errors.runtime.wording, classes.metaclass.own
// A VM that takes these settings literally collects whenever it allocates. Each source starts with blank lines, since
// its first tokens are the subject of system.gc.any-moment.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 0})
vm.collectGarbage()
vm.interpret("main", "\n\n" + """
  class Hull {
    construct new() {}
    static keel { "oak" }
  }
  class Sloop is Hull {
    construct new() { super() }
    rig(mast, boom) { mast + boom }
  }
  System.print([Sloop, Sloop.type, Sloop.supertype.type, Object, Class])
  System.print(Hull.keel + Sloop.new().rig("-", "en"))
  Fiber.new { Sloop.new().reef() }.try().split("'").take(2).each {|part| System.print(part == "reef()") }
""")
//> [Sloop, Sloop metaclass, Hull metaclass, Object, Class]
//> oak-en
//> false
//> true
