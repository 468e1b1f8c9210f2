//@ rule: variables.duplicate.local
class Dock {
  unused() {
    var rope = 1
    var rope = 1 //! compile error
  }
}
