//@ rule: classes.inheritance.non-class
// There is no second root class.
class Rootless is null {} //! runtime error: Class 'Rootless' cannot inherit from a non-class object.
