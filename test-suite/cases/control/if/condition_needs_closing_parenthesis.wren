//@ rule: control.if.form
if (true System.print("x") //! compile error
