//@ rule: calls.signature.name
// Such a method is not a constructor.
class Echo {
  construct new() {}
  Echo() { "just a method" }
}
System.print(Echo.new().Echo()) //> just a method
