//@ rule: lexical.interpolation.parentheses
var total = "%(40 + // Neither ) nor " ends anything here.
  2) items"
System.print(total) //> 42 items
