//@ rule: errors.propagation.not-through-transfer, errors.propagation.callers, list.remove-at.index-errors
// The chain is two fibers long, and the try is not on it.
var inner = Fiber.new { [].removeAt(0) } //! runtime error: Index out of bounds.
var island = Fiber.new { inner.call() }
Fiber.new { island.transfer() }.try()
System.print("caught")
