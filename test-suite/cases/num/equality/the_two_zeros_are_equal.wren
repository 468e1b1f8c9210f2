//@ rule: num.equality.by-value
// Their reciprocals show that they are different values.
var minus = -0
System.print([0 == minus, minus == 0, 0 != minus]) //> [true, true, false]
System.print(1 / 0 == 1 / minus) //> false
