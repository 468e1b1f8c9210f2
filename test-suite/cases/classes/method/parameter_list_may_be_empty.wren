//@ rule: calls.named.arguments
class Horn {
  construct new() {}
  sound() {
    System.print("toot")
  }
}
Horn.new().sound() //> toot
