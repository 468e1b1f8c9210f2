//@ rule: control.statement.not-expression
Fn.new { for (n in 1..2) System.print(n) } //! compile error
