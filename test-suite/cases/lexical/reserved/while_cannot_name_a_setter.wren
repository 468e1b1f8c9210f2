//@ rule: lexical.reserved.method-names
class Clock {
  until=(time) { time }
  while=(time) { time } //! compile error
}
