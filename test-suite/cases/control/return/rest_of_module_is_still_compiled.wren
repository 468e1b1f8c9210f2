//@ rule: control.return.module
return
System.print(undeclared) //! compile error
