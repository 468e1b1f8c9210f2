//@ rule: grammar.class.superclass
class Base {}
class ByOperator is (null || Base) {}
class ByCall is (ByOperator.supertype) {}
System.print([ByOperator.supertype, ByCall.supertype]) //> [Base, Base]
