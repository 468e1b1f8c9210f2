//@ rule: classes.inheritance.non-class
System.print("before") //> before
class Dozen is 12 {} //! runtime error: Class 'Dozen' cannot inherit from a non-class object.
