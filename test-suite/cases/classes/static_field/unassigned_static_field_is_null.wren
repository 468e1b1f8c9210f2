//@ rule: classes.static-field.initially-null
class Lost {
  construct new() {}
  static property { __property }
  luggage { __luggage }
}
System.print([Lost.property, Lost.new().luggage]) //> [null, null]
