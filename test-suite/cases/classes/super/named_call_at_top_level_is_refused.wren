//@ rule: classes.super.syntax
class Base {}
super.toString //! compile error
