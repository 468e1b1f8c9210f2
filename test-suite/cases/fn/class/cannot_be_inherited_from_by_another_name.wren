//@ rule: classes.inheritance.built-in
var parent = Fn.new {}.type
class Thunk is parent {} //! runtime error: Class 'Thunk' cannot inherit from built-in class 'Fn'.
