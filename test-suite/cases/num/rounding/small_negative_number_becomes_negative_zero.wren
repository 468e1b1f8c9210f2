//@ rule: num.rounding.special
var chill = -0.25
System.print(chill.ceil) //> -0
System.print(chill.round) //> -0
System.print(chill.truncate) //> -0
