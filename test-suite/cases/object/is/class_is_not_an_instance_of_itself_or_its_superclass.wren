//@ rule: object.is.ancestry
class Rock {}
class Granite is Rock {}
System.print([Granite is Granite, Granite is Rock, Granite is Class]) //> [false, false, true]
