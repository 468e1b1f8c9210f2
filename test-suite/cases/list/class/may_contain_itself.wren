//@ rule: list.class.elements
var loop = ["core"]
loop.add(loop)
System.gc()
System.print(loop[1][1][1][0]) //> core
System.print(loop.count) //> 2
