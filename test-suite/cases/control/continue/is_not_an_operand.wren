//@ rule: control.continue.form
for (n in 1..2) {
  var kept = n > 1 ? n : continue //! compile error
}
