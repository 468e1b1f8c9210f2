//@ rule: object.equality.identity
var row = [1, 2]
System.print([row == row, row == [1, 2], [] == []]) //> [true, false, false]
