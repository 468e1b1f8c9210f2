//@ rule: classes.inheritance.non-class
var base = "Object"
class Named is base {} //! runtime error: Class 'Named' cannot inherit from a non-class object.
