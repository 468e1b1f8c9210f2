//@ rule: fibers.transfer.switches, fibers.transfer.value
// Transfers do not pile up, however many there are.
var main = Fiber.current
var ring = []
for (seat in 0..2) {
  ring.add(Fiber.new {|token|
    while (token < 10000) token = ring[(seat + 1) % 3].transfer(token + 1)
    main.transfer([seat, token])
  })
}
System.print(ring[0].transfer(0)) //> [1, 10000]
