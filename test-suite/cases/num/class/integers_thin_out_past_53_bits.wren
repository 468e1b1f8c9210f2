//@ rule: num.class.binary64
// An implementation with 64-bit or unbounded integers must still round.
var edge = 9007199254740992
System.print(edge - (edge - 1)) //> 1
System.print(edge + 1 - edge) //> 0
System.print(edge + 2 - edge) //> 2
