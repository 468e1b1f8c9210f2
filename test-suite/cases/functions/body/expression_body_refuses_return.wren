//@ rule: functions.body.expression
Fn.new { return 1 } //! compile error
