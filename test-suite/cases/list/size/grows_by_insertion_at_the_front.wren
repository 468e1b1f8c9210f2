//@ rule: list.class.size, list.insert.position
var list = []
for (i in 1..300) list.insert(0, i)
System.print([list[0], list[-1], list.count]) //> [300, 1, 300]
System.print((0...300).count {|i| list[i] + i != 300 }) //> 0
