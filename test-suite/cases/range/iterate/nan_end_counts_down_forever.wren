//@ rule: range.iterate.nan
var nan = 0 / 0
System.print((2..nan).take(4).toList) //> [2, 1, 0, -1]
System.print((2...nan).skip(100).isEmpty) //> false
