//@ rule: classes.inheritance.built-in-value
var base = 1.type
class Money is base {} //! runtime error: Class 'Money' cannot inherit from built-in class 'Num'.
