//@ rule: classes.inheritance.superclass-expression
var material
class Chair is material = Object {} //! compile error
