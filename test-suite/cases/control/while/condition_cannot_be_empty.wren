//@ rule: control.while.form
while () {} //! compile error
