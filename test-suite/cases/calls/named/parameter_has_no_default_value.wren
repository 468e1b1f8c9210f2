//@ rule: calls.named.parameter-list
class Timer {
  start(seconds) {}
  pause(seconds = 5) {} //! compile error
}
