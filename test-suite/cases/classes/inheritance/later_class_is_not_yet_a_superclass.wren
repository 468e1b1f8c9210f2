//@ rule: classes.inheritance.non-class, variables.forward.null-until-declared
class Chick is Hen {} //! runtime error: Class 'Chick' cannot inherit from a non-class object.
class Hen {}
