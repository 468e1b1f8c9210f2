//@ rule: list.class.size, list.add.appends
var squares = []
for (i in 0...3000) squares.add(i * i)
System.print(squares.count) //> 3000
System.print((0...3000).count {|i| squares[i] == i * i }) //> 3000
