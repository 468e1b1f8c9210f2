//@ rule: functions.parameters.form
Fn.new {|a, | a } //! compile error
