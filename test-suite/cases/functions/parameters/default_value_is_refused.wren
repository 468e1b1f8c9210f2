//@ rule: functions.parameters.form
Fn.new {|a = 1| a } //! compile error
