//@ rule: functions.closure.no-own-this
Fn.new { super.toString } //! compile error
