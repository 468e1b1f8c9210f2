//@ rule: classes.this.outside-method
Fn.new { this } //! compile error
