//@ rule: classes.static-field.outside-class
var count = 0
System.print(__count) //! compile error
