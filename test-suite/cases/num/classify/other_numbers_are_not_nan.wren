//@ rule: num.classify.is-nan
System.print([0.isNan, (-3.5).isNan]) //> [false, false]
System.print([(1 / 0).isNan, (-1 / 0).isNan]) //> [false, false]
