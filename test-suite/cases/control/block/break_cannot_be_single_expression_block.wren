//@ rule: control.statement.not-expression
while (true) { break } //! compile error
