//@ rule: grammar.class.superclass
class Derived is null || Object {} //! compile error
