//@ rule: lexical.name.form
var ready = true
System.print(ready?"go":"wait") //> go
