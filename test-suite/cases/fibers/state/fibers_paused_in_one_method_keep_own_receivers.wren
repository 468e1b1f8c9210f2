//@ rule: fibers.state.independent
// Each paused call has its own this.
class Bell {
  construct new(note) { _note = note }
  ring() {
    Fiber.yield()
    Fiber.yield(_note)
  }
}
var deep = Fiber.new { Bell.new("dong").ring() }
var bright = Fiber.new { Bell.new("ding").ring() }
deep.call()
bright.call()
System.print(deep.call()) //> dong
System.print(bright.call()) //> ding
