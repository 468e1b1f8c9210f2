//@ rule: embedding.interpret.runs
import "host" for Vm

var vm = Vm.new()
vm.interpret("main", """
  var miles = 3
  for (leg in 1..2) miles = miles * 2
  System.print(miles)
""")
//> 12
