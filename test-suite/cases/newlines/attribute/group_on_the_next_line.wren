//@ rule: newlines.attribute.after-name
class Lighter {
  #load
  (tons = 2) //! compile error
  carry() {}
}
