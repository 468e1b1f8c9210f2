//@ rule: control.break.form
var outer
while (true) break outer //! compile error
