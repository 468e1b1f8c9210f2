//@ rule: lexical.string.form
var path = "dock//north"
System.print(path.count) //> 11
System.print(path) //> dock//north
