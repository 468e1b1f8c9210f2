//@ rule: grammar.class.form
var before = 1
class {} //! compile error
System.print(before)
