//@ rule: grammar.class.superclass-needs-parentheses
class Derived is null || Object {} //! compile error
