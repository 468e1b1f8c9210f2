//@ rule: newlines.class.members
class Flag { static hoist() { "up" }
  static strike() { "down" }
}
System.print(Flag.hoist() + Flag.strike()) //> updown
