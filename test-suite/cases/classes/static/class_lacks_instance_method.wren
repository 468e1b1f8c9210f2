//@ rule: classes.static.separate, calls.missing.class-receiver
class Choir {
  breathe() {}
}
Choir.breathe() //! runtime error: Choir metaclass does not implement 'breathe()'.
