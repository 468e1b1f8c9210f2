//@ rule: classes.super.initializer, classes.field.initially-null
// New instances take the memory of earlier ones, in which every field was set.
class Hull {
  construct new(length, full) {
    _length = length
    if (full) _paint = "red"
  }
  parts { [_length, _paint] }
}
class Ketch is Hull {
  construct new(length, masts, full) {
    super(length * 2, full)
    _masts = masts
    if (full) _flag = "blue"
  }
  parts { super.parts + [_masts, _flag] }
}
for (i in 1..10000) Ketch.new(i, 2, true).parts
System.gc()
System.print([Ketch.new(4, 3, false).parts, Hull.new(5, true).parts]) //> [[8, null, 3, null], [5, red]]
