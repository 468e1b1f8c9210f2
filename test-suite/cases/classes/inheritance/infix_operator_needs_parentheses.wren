//@ rule: classes.inheritance.superclass-expression
class Wood {}
class Stool is (null || Wood) {}
class Chair is null || Wood {} //! compile error
