//@ rule: control.for.form
for (key, value in {}) {} //! compile error
