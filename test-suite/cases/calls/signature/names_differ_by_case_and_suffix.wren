//@ rule: calls.signature.name, lexical.name.case-sensitive
class Units {
  static mb { "millibar" }
  static mB { "millibel" }
  static Mb { "megabit" }
  static mb_ { "private" }
  static mb2 { "squared" }
}
System.print([Units.mb, Units.mB, Units.Mb, Units.mb_, Units.mb2]) //> [millibar, millibel, megabit, private, squared]
