//@ rule: list.slice.copy
var rows = [["a"], ["b"]]
rows[1..1][0].add("c")
System.print(rows) //> [[a], [b, c]]
