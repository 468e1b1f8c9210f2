//@ rule: classes.inheritance.non-class, variables.forward.null-until-declared
// Its variable does not hold a class yet.
class Knot is Knot {} //! runtime error: Class 'Knot' cannot inherit from a non-class object.
