//@ rule: calls.setter.definition
class Alarm {
  hour=(value) {}
  minute=() {} //! compile error
}
