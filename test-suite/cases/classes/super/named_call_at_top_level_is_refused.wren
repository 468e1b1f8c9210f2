//@ rule: classes.super.outside-method
class Base {}
super.toString //! compile error
