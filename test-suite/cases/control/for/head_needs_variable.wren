//@ rule: control.for.form
for (in 1..2) {} //! compile error
