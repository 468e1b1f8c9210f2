//@ rule: control.if.form
if () System.print("x") //! compile error
