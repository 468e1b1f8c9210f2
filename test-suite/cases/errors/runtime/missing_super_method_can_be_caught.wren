//@ rule: errors.runtime.built-in-value
// The instance is still usable afterwards.
class Lamp {
  construct new() {}
  dim() { super.dim() }
  glow() { "glowing" }
}
var lamp = Lamp.new()
System.print(Fiber.new { lamp.dim() }.try() is String) //> true
System.print(lamp.glow()) //> glowing
