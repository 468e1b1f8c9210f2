//@ rule: control.while.form
while (false, false) {} //! compile error
