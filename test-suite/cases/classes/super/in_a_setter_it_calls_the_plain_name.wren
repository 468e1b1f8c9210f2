//@ rule: classes.super.unnamed-in-setter
class Tap {
  flow=(rate) { "setter" }
  flow(rate) { "method" }
}
class Mixer is Tap {
  construct new() {}
  flow=(rate) { super(rate) }
}
System.print(Mixer.new().flow = 1) //> method
