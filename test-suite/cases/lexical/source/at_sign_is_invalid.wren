//@ rule: lexical.source.invalid-byte
class Buoy {
  @marked //! compile error
  colour { "red" }
}
