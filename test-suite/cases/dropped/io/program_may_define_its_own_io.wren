//@ rule: dropped.io.class
class IO {
  static print(text) { System.print("shim: " + text) }
}
IO.print("hello") //> shim: hello
