//@ rule: num.classify.is-nan
System.print((0 / 0).isNan) //> true
System.print(3.isNan) //> false
