//@ rule: grammar.class.signature
class Alarm {
  hour=(value) {}
  minute=() {} //! compile error
}
