//@ rule: sequence.contains.result, num.equality.nan
var nan = 0 / 0
System.print([nan].contains(nan)) //> false
System.print([0].contains(-0)) //> true
System.print([-0].contains(0)) //> true
