//@ rule: control.while.form
while (false) {} else System.print("x") //! compile error
