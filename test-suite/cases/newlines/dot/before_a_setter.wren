//@ rule: newlines.dot.leading
class Radio {
  static channel=(n) { System.print("channel %(n)") }
}
Radio
  .channel = 16 //> channel 16
