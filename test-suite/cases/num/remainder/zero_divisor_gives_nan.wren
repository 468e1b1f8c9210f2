//@ rule: num.remainder.special
// Integer remainder would trap here.
System.print((8 % 0).isNan) //> true
System.print([-8 % -0, 0 % 0].all {|result| result.isNan }) //> true
