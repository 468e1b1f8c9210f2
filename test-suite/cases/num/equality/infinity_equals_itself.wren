//@ rule: num.equality.by-value
var top = 1 / 0
System.print([top == 2 / 0, top != top + 1]) //> [true, false]
System.print([top == -top, top == Num.largest]) //> [false, false]
