//@ rule: lexical.source.utf8
// Bell, form feed, substitute and delete:  end.
var cargo = [1, /*  */ 2]
System.print(cargo) //> [1, 2]
