//@ rule: grammar.class.superclass-needs-parentheses
class Sofa {}
class Futon is Sofa is Object {} //! compile error
