//@ rule: classes.field.per-class
class Ground {
  fill() {
    _a = 1
    _b = 2
  }
  all { [_a, _b] }
}
class First is Ground {
  fill() { [super.fill(), _b = 3] }
  all { super.all + [_b] }
}
class Attic is First {
  construct new() { [fill(), _b = 4, _a = 5] }
  all { super.all + [_b, _a] }
}
System.print(Attic.new().all) //> [1, 2, 3, 4, 5]
