//@ rule: variables.lookup.undefined-line, variables.lookup.undefined
// The first use in the text is in a method that would run last.
class Compass {
  static heading { North } //! compile error
}
System.print(North)
System.print(Compass.heading)
