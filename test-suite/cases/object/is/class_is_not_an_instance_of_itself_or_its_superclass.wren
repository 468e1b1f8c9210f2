//@ rule: expressions.is.class-operand
class Rock {}
class Granite is Rock {}
System.print([Granite is Granite, Granite is Rock, Granite is Class]) //> [false, false, true]
