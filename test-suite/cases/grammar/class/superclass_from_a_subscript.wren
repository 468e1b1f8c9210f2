//@ rule: grammar.class.superclass
class Base {}
var bases = [Object, Base]
class Derived is bases[1] {}
System.print(Derived.supertype) //> Base
