//@ rule: classes.foreign.superclass-without-fields, classes.inheritance.non-class, classes.foreign.class
// A foreign class is checked like any other.
foreign class Disk is "drive" {} //! runtime error: Class 'Disk' cannot inherit from a non-class object.
