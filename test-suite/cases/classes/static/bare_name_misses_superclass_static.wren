//@ rule: classes.static.not-inherited, calls.missing.class-receiver
class Metal {
  static weigh() { 1 }
}
class Tin is Metal {
  static price() { weigh() } //! runtime error: Tin metaclass does not implement 'weigh()'.
}
Tin.price()
