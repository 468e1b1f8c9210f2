//@ rule: newlines.dot.leading
class Fleet {
  static launch() {
    __names = []
    __names
      .add("Auk")
    return __names
  }
}
System.print(Fleet.launch()) //> [Auk]
