//@ rule: classes.field.initially-null
class Shelf {
  construct new() {}
  book { _book }
}
System.print(Shelf.new().book) //> null
