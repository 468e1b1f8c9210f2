//@ rule: num.arithmetic.divide-by-zero
// The average of an empty list is the usual way to meet this.
var scores = []
System.print((0 / scores.count).isNan) //> true
System.print([-0 / 0, 0 / -0].all {|result| result.isNan }) //> true
