//@ rule: num.arithmetic.nan
var lost = 0 / 0
System.print([lost + 1, lost - 1, lost * 0].all {|result| result.isNan }) //> true
System.print([lost / 0, lost % 2].all {|result| result.isNan }) //> true
