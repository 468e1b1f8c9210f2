//@ rule: control.while.form
while (false {} //! compile error
