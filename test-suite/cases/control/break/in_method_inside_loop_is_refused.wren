//@ rule: control.break.outside-loop
for (n in 1..2) {
  class Quitter {
    quit() {
      break //! compile error
    }
  }
}
