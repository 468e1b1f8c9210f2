//@ rule: functions.parameters.form
Fn.new {|this| 1 } //! compile error
