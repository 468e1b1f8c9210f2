//@ rule: lexical.comment.not-in-string
var parts = ["/*", "between", "*/"]
System.print(parts.count) //> 3
System.print("a /* b */ c") //> a /* b */ c
