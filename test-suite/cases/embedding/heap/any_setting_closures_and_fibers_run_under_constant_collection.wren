//@ rule: embedding.heap.any-setting
// A VM that takes these settings literally collects whenever it allocates. Each source starts with blank lines, since
// its first tokens are the subject of system.gc.any-moment.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 0})
vm.collectGarbage()
vm.interpret("main", "\n\n" + """
  var tally = Fn.new {|name|
    var marks = [name]
    return Fiber.new {
      for (n in 1..3) Fiber.yield(Fn.new { marks + ["%(n)"] })
    }
  }
  var fiber = tally.call("port" + "side")
  System.print([fiber.call(), fiber.call()].map {|read| read.call() }.toList)
  System.print(Fiber.new { Fiber.abort("run " + "aground") }.try())
""")
//> [[portside, 1], [portside, 2]]
//> run aground
