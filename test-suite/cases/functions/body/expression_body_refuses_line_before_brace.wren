//@ rule: functions.body.expression
Fn.new { "dangling" //! compile error
}
