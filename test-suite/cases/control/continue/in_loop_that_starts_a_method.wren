//@ rule: control.continue.next-pass
class Filter {
  static drain(items) {
    while (items.count > 0) {
      if (items.removeAt(0) == null) continue
      System.print(items.count)
    }
  }
}
Filter.drain([1, null, 1, null])
//> 3
//> 1
