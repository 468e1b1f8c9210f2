//@ rule: classes.inheritance.built-in-value
// There can be no third truth value.
class Maybe is Bool {} //! runtime error: Class 'Maybe' cannot inherit from built-in class 'Bool'.
