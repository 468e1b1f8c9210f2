//@ rule: classes.foreign.no-fields
foreign class Handle {
  static info {
    class Info {
      construct new() { _size = 8 }
      size { _size }
    }
    return Info.new()
  }
}
System.print(Handle.info.size) //> 8
