//@ rule: control.break.form
for (a in 1..2) for (b in 1..2) break 2 //! compile error
