//@ rule: classes.field.outside-instance-method
var plain = 1
System.print(_plain) //! compile error
