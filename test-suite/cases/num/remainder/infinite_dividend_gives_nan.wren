//@ rule: num.remainder.special
var endless = 1 / 0
System.print([endless % 2, -endless % 2].all {|result| result.isNan }) //> true
System.print((endless % endless).isNan) //> true
