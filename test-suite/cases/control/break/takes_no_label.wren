//@ rule: control.break.form
var outer = null
while (true) break outer //! compile error
