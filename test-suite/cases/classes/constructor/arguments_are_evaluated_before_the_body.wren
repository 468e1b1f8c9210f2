//@ rule: classes.constructor.creates-instance
var Say = Fn.new {|text| System.print(text) }
class Frame {
  construct new(width, height) { System.print("body") }
}
Frame.new(Say.call("width"), Say.call("height"))
//> width
//> height
//> body
