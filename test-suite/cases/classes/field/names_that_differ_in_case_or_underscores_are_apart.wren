//@ rule: classes.field.per-instance, lexical.name.case-sensitive
class Base {
  construct new() { _load = "base" }
  base { _load }
}
class Cart is Base {
  construct new() {
    super()
    _load = 1
    _Load = 2
    _load_ = 3
    __load = 4
    _Base_load = 5
    _load_1 = 6
  }
  load { 7 }
  all { [_load, _Load, _load_, __load, _Base_load, _load_1, load, base].join(" ") }
}
System.print(Cart.new().all) //> 1 2 3 4 5 6 7 base
