//@ rule: functions.parameters.form
Fn.new {|a b| a } //! compile error
