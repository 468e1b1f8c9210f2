//@ rule: num.equality.by-value, num.to-string.digits
var near = 0.30000000000000004
System.print(near.toString == 0.3.toString) //> true
System.print([near == 0.3, near != 0.3]) //> [false, true]
