//@ rule: classes.inheritance.built-in
System.print(Class.supertype) //> Object
class Kind is Class {} //! runtime error: Class 'Kind' cannot inherit from built-in class 'Class'.
