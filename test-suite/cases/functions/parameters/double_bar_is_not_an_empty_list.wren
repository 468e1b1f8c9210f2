//@ rule: functions.parameters.form
Fn.new {|| 1 } //! compile error
