//@ rule: num.rounding.floor, num.rounding.ceil, num.rounding.round, num.rounding.truncate, num.rounding.round-half
var far = -8000000000.5
System.print([far.floor, far.ceil]) //> [-8000000001, -8000000000]
System.print([far.round, far.truncate]) //> [-8000000001, -8000000000]
