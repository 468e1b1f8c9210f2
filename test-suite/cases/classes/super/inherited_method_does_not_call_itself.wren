//@ rule: classes.super.lexical
class Seed {
  stage { "seed" }
}
class Shoot is Seed {
  stage { super.stage + " shoot" }
}
class Bloom is Shoot {
  construct new() {}
}
System.print(Bloom.new().stage) //> seed shoot
