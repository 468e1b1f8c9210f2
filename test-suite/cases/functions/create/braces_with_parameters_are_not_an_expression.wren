//@ rule: functions.create.only-as-argument
var double = {|n| n * 2 } //! compile error
