//@ rule: control.for.form
for (1 in [1]) {} //! compile error
