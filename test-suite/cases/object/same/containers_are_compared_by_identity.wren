//@ rule: object.same.result
var row = [1]
System.print([Object.same(row, row), Object.same(row, [1]), Object.same({}, {})])
//> [true, false, false]
