//@ rule: classes.inheritance.own-name, classes.inheritance.non-class
// With `var` in place of `class`, this use would be a compile error.
class reel is reel {} //! runtime error: Class 'reel' cannot inherit from a non-class object.
