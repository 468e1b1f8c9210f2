//@ rule: list.remove.first-match, list.class.size
var list = ["x", "keep", "x"] * 20
var removed = 0
while (list.remove("x")) removed = removed + 1
System.print([removed, list.count, list.contains("x")]) //> [40, 20, false]
