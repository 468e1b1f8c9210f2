//@ rule: range.to-string.format
var rows = 2...8
System.print("rows %(rows) of " + (0..9).toString) //> rows 2...8 of 0..9
