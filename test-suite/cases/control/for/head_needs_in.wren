//@ rule: control.for.form
for (n : 1..2) {} //! compile error
