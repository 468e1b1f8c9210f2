//@ rule: control.if.form
else System.print("x") //! compile error
