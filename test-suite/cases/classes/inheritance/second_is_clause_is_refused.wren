//@ rule: classes.inheritance.superclass-expression
class Sofa {}
class Futon is Sofa is Object {} //! compile error
