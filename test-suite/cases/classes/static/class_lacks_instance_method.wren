//@ rule: classes.static.separate
class Choir {
  breathe() {}
}
Choir.breathe() //! runtime error: Choir metaclass does not implement 'breathe()'.
