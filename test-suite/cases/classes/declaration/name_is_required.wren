//@ rule: classes.declaration.syntax
var before = 1
class {} //! compile error
System.print(before)
