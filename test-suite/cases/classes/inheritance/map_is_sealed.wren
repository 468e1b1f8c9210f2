//@ rule: classes.inheritance.built-in
var base = {}.type
class Index is base {} //! runtime error: Class 'Index' cannot inherit from built-in class 'Map'.
