//@ rule: classes.foreign.superclass-without-fields, classes.inheritance.built-in, classes.foreign.class
// A foreign class is checked like any other.
foreign class Bytes is List {} //! runtime error: Class 'Bytes' cannot inherit from built-in class 'List'.
