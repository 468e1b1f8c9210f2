//@ rule: list.slice.backward
var reversed = (1..500).toList[-1..0]
System.print(reversed.count) //> 500
System.print((0...500).count {|i| reversed[i] == 500 - i }) //> 500
