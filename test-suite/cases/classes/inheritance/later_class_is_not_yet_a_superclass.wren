//@ rule: classes.inheritance.non-class
class Chick is Hen {} //! runtime error: Class 'Chick' cannot inherit from a non-class object.
class Hen {}
