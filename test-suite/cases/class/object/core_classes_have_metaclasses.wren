//@ rule: class.object.instance-of-class, classes.metaclass.hierarchy
for (kind in [Bool, Fiber, Fn, List, Map, Null, Num, Object, Range, Sequence, String, System]) {
  var meta = kind.type
  if (meta.name != kind.name + " metaclass" || meta.supertype != Class || meta.type != Class) {
    System.print("wrong for %(kind)")
  }
}
System.print(Num.type) //> Num metaclass
