//@ rule: range.iterate.nan
var nan = 0 / 0
for (element in (2..nan).take(4)) System.print(element)
//> 2
//> 1
//> 0
//> -1
System.print((2...nan).skip(100).isEmpty) //> false
