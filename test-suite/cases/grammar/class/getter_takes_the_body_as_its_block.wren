//@ rule: grammar.class.superclass-needs-parentheses
class Base {}
class Derived is Base.supertype {} //! compile error
