//@ rule: newlines.class.head
class Boat {}
class Canoe //! compile error
  is Boat {}
