//@ rule: map.to-string.format
class Key {
  static toString { System.print("key") }
}
class Value {
  static toString { System.print("value") }
}
System.print({Key: Value})
//> key
//> value
//> {key: value}
