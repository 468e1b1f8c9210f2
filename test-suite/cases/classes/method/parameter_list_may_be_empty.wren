//@ rule: classes.method.named
class Horn {
  construct new() {}
  sound() {
    System.print("toot")
  }
}
Horn.new().sound() //> toot
