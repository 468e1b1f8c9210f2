//@ rule: newlines.class.signature
class Mill {
  grind() //! compile error
  {
  }
}
