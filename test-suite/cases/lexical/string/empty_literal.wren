//@ rule: lexical.string.form
var nothing = ""
System.print(nothing.count) //> 0
System.print(["", ""].count) //> 2
