//@ rule: newlines.class.members
class Anchor {
  static weigh() {
    return "aweigh"
  } }
System.print(Anchor.weigh()) //> aweigh
