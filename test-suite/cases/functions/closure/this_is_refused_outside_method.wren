//@ rule: functions.closure.no-own-this
Fn.new { this } //! compile error
