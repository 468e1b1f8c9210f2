//@ rule: num.rounding.floor
var almost = 2.9999999999999996
System.print([almost, almost.floor]) //> [3, 2]
System.print((-Num.smallest).floor) //> -1
