//@ rule: classes.super.outside-method
Fn.new { super.toString } //! compile error
