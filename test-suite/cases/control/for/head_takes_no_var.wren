//@ rule: control.for.form
for (var n in 1..2) {} //! compile error
