//@ rule: num.arithmetic.overflow, num.to-string.special
var tiny = 1e-200
System.print([tiny * tiny, tiny * -tiny]) //> [0, -0]
System.print(-tiny / 1e200) //> -0
