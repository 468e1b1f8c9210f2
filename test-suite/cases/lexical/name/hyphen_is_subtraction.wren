//@ rule: lexical.name.form
var high = 9
var water = 2
System.print(high-water) //> 7
