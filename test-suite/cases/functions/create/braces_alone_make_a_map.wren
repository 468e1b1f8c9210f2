//@ rule: grammar.brace.in-expression
var thing = {}
System.print(thing.type) //> Map
