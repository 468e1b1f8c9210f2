//@ rule: lexical.reserved.words
class Clock {
  until=(time) { time }
  while=(time) { time } //! compile error
}
