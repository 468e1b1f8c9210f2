//@ rule: functions.closure.no-own-this
Fn.new {|value| _kept = value } //! compile error
