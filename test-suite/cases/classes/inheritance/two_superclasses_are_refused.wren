//@ rule: grammar.class.form
class Sofa {}
class Bed {}
class Futon is Sofa, Bed {} //! compile error
