//@ rule: classes.inheritance.built-in-value
// There can be no second null.
class Void is Null {} //! runtime error: Class 'Void' cannot inherit from built-in class 'Null'.
