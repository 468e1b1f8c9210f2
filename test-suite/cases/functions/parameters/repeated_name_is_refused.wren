//@ rule: functions.parameters.distinct
Fn.new {|x, y, x| y } //! compile error
