//@ rule: classes.inheritance.built-in
// Being callable takes only a call method, not a superclass.
class Action is Fn {} //! runtime error: Class 'Action' cannot inherit from built-in class 'Fn'.
