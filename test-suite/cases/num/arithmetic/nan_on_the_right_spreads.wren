//@ rule: num.arithmetic.nan
var lost = 0 / 0
System.print([1 + lost, 1 - lost, 0 * lost].all {|result| result.isNan }) //> true
System.print([0 / lost, 0 % lost].all {|result| result.isNan }) //> true
