//@ rule: calls.signature.kinds, calls.signature.name
// A port that spells getters and setters as methods must not confuse any of these.
class Names {
  construct new() {}
  size { System.print("size") }
  size=(a) { System.print("size=(a)") }
  size() { System.print("size()") }
  size(a) { System.print("size(a)") }
  Size { System.print("Size") }
  Size=(a) { System.print("Size=(a)") }
  Size() { System.print("Size()") }
  getSize { System.print("getSize") }
  getSize() { System.print("getSize()") }
  get_size { System.print("get_size") }
  get_size() { System.print("get_size()") }
  size_get() { System.print("size_get()") }
  setSize(a) { System.print("setSize(a)") }
  set_size(a) { System.print("set_size(a)") }
  size_set(a) { System.print("size_set(a)") }
  size_eq(a) { System.print("size_eq(a)") }
  size_(a) { System.print("size_(a)") }
  sizeEq(a) { System.print("sizeEq(a)") }
}
var it = Names.new()
it.size //> size
it.size = 0 //> size=(a)
it.size() //> size()
it.size(0) //> size(a)
it.Size //> Size
it.Size = 0 //> Size=(a)
it.Size() //> Size()
it.getSize //> getSize
it.getSize() //> getSize()
it.get_size //> get_size
it.get_size() //> get_size()
it.size_get() //> size_get()
it.setSize(0) //> setSize(a)
it.set_size(0) //> set_size(a)
it.size_set(0) //> size_set(a)
it.size_eq(0) //> size_eq(a)
it.size_(0) //> size_(a)
it.sizeEq(0) //> sizeEq(a)
