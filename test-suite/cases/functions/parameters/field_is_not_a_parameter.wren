//@ rule: functions.parameters.form
class Sink {
  setter { Fn.new {|_value| 1 } } //! compile error
}
