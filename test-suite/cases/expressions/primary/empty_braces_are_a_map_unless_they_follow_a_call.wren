//@ rule: expressions.primary.no-function-literal
var plain = {}
var passed = Fn.new {}
System.print(plain.type) //> Map
System.print(passed.type) //> Fn
