//@ rule: control.if.form
if (true) else System.print("x") //! compile error
