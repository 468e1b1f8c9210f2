//@ rule: errors.value.object-message
// Its toString would print if it were called.
class Complaint {
  construct new() {}
  toString { System.print("converted") }
}
Fiber.abort(Complaint.new()) //! runtime error
