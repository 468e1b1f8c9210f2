//@ rule: control.continue.outside-loop
while (false) {
  class Skipper {
    static skip() {
      if (true) continue //! compile error
    }
  }
}
