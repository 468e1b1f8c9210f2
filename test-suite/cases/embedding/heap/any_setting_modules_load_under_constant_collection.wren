//@ rule: embedding.heap.any-setting
// A VM that takes these settings literally collects whenever it allocates. Each source starts with blank lines, since
// its first tokens are the subject of system.gc.any-moment.
import "host" for Vm

var vm = Vm.new({"minHeapSize": 1, "heapGrowthPercent": 0})
vm.collectGarbage()
vm.module("chart", "\n\nvar Soundings = [3, 7]\nvar Datum = \"low\" + \" water\"")
vm.module("tide", "\n\nimport \"chart\"\nSystem.print(\"rising\")")
vm.interpret("main", "\n\n" + """
  import "chart" for Soundings, Datum as Zero
  import "tide"
  import "chart" for Datum
  System.print([Soundings, Zero, Datum])
""")
//> rising
//> [[3, 7], low water, low water]
