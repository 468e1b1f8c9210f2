//@ rule: control.for.form
for (n in [1] {} //! compile error
