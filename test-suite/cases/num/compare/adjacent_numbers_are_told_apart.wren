//@ rule: num.compare.order, num.to-string.digits
// There is no tolerance, although the two print alike.
var next = 1.0000000000000002
System.print(next) //> 1
System.print([1 < next, next <= 1, next > 1, 1 >= next]) //> [true, false, true, false]
