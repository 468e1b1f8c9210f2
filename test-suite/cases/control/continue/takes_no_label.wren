//@ rule: control.continue.form
for (row in 1..2) continue row //! compile error
