//@ rule: classes.static.not-inherited
class Metal {
  static melt(heat) { "%(this) at %(heat)" }
}
class Tin is Metal {
  static melt(heat) { supertype.melt(heat) }
}
System.print(Tin.melt(232)) //> Metal at 232
