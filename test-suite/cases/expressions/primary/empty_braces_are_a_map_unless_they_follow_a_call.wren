//@ rule: grammar.brace.in-expression, grammar.brace.block-argument
var plain = {}
var passed = Fn.new {}
System.print(plain.type) //> Map
System.print(passed.type) //> Fn
