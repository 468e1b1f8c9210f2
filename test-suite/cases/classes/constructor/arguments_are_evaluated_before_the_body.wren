//@ rule: classes.constructor.creates-instance
class Frame {
  construct new(width, height) { System.print("body") }
}
Frame.new(System.print("width"), System.print("height"))
//> width
//> height
//> body
