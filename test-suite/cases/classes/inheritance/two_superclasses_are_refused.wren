//@ rule: classes.inheritance.superclass-expression
class Sofa {}
class Bed {}
class Futon is Sofa, Bed {} //! compile error
