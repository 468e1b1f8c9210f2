//@ rule: classes.this.outside-method
var fine = "this"
System.print(this) //! compile error
