//@ rule: grammar.class.superclass
class Base {}
class Derived is Base.supertype {} //! compile error
