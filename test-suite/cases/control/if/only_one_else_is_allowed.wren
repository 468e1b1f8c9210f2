//@ rule: control.if.form
if (true) {} else {} else {} //! compile error
