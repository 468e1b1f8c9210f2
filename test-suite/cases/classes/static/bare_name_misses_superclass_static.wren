//@ rule: classes.static.not-inherited
class Metal {
  static weigh() { 1 }
}
class Tin is Metal {
  static price() { weigh() } //! runtime error: Tin metaclass does not implement 'weigh()'.
}
Tin.price()
