//@ rule: num.to-string.digits
// Many languages would print 3.3000000000000003.
var sum = 1.1 + 2.2
System.print(sum) //> 3.3
System.print(Num.fromString(sum.toString) == sum) //> false
