//@ rule: classes.inheritance.built-in
System.print("before") //> before
class Callback is Fn {} //! runtime error: Class 'Callback' cannot inherit from built-in class 'Fn'.
