//@ rule: expressions.is.class-operand
class Boat {}
class Punt is Boat {}
System.print([Punt is Punt, Punt is Boat, List is Sequence]) //> [false, false, false]
System.print([Punt is Class, Punt is Object]) //> [true, true]
