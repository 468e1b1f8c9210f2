//@ rule: classes.inheritance.non-class
// Its variable does not hold a class yet.
class Knot is Knot {} //! runtime error: Class 'Knot' cannot inherit from a non-class object.
