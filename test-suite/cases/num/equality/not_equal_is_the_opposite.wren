//@ rule: num.equality.by-value
System.print([3 != 3, 3 != 1.5 * 2]) //> [false, false]
System.print([3 != 4, 4 != 3, 3 != -3]) //> [true, true, true]
