//@ rule: values.map.entries
class Entry {
  static label { "depth" }
  static map { {label: 9} }
}
System.print(Entry.map["depth"]) //> 9
