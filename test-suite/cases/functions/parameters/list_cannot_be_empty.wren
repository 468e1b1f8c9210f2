//@ rule: functions.parameters.form
Fn.new {| | //! compile error
  System.print("no parameters")
}
