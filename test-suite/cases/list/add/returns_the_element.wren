//@ rule: list.add.appends
var rows = []
System.print(rows.add(7)) //> 7
rows.add([]).add("inner")
System.print(rows) //> [7, [inner]]
