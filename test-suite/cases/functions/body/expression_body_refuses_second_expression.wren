//@ rule: functions.body.expression
Fn.new { System.print(1) System.print(2) } //! compile error
