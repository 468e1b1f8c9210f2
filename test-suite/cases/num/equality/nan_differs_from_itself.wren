//@ rule: num.equality.nan
// Comparing identity or bits first would give the wrong answer.
var lost = 0 / 0
System.print(lost == lost) //> false
System.print(lost != lost) //> true
