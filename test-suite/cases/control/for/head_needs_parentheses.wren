//@ rule: control.for.form
for n in 1..2 {} //! compile error
