//@ rule: grammar.class.superclass-needs-parentheses
var material
class Chair is material = Object {} //! compile error
