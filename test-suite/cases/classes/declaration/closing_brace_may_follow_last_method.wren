//@ rule: newlines.class.members
class Dial {
  static low { 1 }

  static high { 9 } }
System.print(Dial.high - Dial.low) //> 8
