//@ rule: num.rounding.floor
var almost = 2.9999999999999996
System.print([almost, almost.floor]) //> [3, 2]
System.print((-1e-300).floor) //> -1
