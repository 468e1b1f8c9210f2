//@ rule: control.for.form
class Walker {
  walk() {
    for (_step in 1..2) {} //! compile error
  }
}
