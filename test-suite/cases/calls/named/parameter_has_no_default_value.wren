//@ rule: grammar.class.signature
class Timer {
  start(seconds) {}
  pause(seconds = 5) {} //! compile error
}
