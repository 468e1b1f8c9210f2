//@ rule: newlines.class.signature
class Mill {
  sails //! compile error
  { 4 }
}
