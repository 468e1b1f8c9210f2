//@ rule: list.subscript.element
var next = [2, 0, 1]
System.print(next[next[next[0]]]) //> 0
System.print(next[0.5 + 1.5]) //> 1
