//@ rule: control.for.form
for (n in) {} //! compile error
