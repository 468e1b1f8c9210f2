//@ rule: lexical.string.form
var parts = ["/*", "between", "*/"]
System.print(parts.count) //> 3
System.print("a /* b */ c") //> a /* b */ c
