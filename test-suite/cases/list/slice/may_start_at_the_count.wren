//@ rule: list.slice.empty-at-end
var list = [1, 2, 3]
System.print(list[3..-1]) //> []
System.print(list[3...3]) //> []
