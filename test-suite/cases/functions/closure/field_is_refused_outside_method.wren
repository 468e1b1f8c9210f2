//@ rule: classes.field.outside-instance-method
Fn.new {|value| _kept = value } //! compile error
