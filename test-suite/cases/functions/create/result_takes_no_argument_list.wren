//@ rule: functions.create.no-call-syntax
Fn.new { 1 }() //! compile error
